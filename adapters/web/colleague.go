package web

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

type invitationListing = listing[ports.Invitation]

// verb has the shape of the use cases that act on one thing.
type verb func(ctx context.Context, by domain.Principal, id uuid.UUID) error

func (v *visit) colleagues(s scope) (listing[domain.User], error) {
	l, err := fetch(v, v.ListColleagues, s)
	l.Manage, l.Own = v.me.Owner, v.by.UserID
	return l, err
}

func colleagues(v *visit) error {
	l, err := v.colleagues(scope{})
	return v.showList(wholeList{Title: "Colleagues", Colleagues: &l}, err)
}

func (v *visit) askAboutColleague(f form, act verb, done string) error {
	colleague, err := find(v, v.ListColleagues, func(u domain.User) uuid.UUID { return u.ID })
	if err != nil {
		return err
	}
	f.Subject, f.Danger, f.Cancel = string(colleague.Email), true, "/account"
	return v.ask(f, func() error { return v.done(act(v.ctx, v.by, colleague.ID), f.Cancel, done) })
}

func removeColleague(v *visit) error {
	return v.askAboutColleague(form{
		Title: "Remove this colleague?", Lead: "They are signed out at once, and can come back only by a new invitation.", Submit: "Remove colleague",
	}, v.RemoveColleague, "colleague-removed")
}

func handOver(v *visit) error {
	return v.askAboutColleague(form{
		Title: "Hand the account over?", Lead: "You stay a colleague, but only the new owner can invite and remove people, or hand it back.", Submit: "Make owner",
	}, v.HandOver, "handed-over")
}

func invite(v *visit) error {
	f := form{
		Title: "Invite a colleague", Lead: "They get a link by mail that works for 7 days.",
		Fields: []field{emailField("Email address", "off")}, Submit: "Send invitation", Cancel: "/account",
	}
	return v.ask(f, func() error {
		_, err := v.Invite(v.ctx, v.by, v.typed("email"))
		return v.done(err, f.Cancel, "invited")
	})
}

func (v *visit) invitations(s scope) (invitationListing, error) {
	l, err := fetch(v, v.ListInvitations, s)
	l.Manage, l.Path = true, "/account/invitations"
	return l, err
}

func invitations(v *visit) error {
	l, err := v.invitations(scope{})
	return v.showList(wholeList{Title: "Invitations", Invitations: &l}, err)
}

func withdrawInvitation(v *visit) error {
	return v.askToWithdraw(v.ListInvitations, v.WithdrawInvitation, "/account")
}

func (v *visit) askToWithdraw(list lister[ports.Invitation], withdraw verb, back string) error {
	invitation, err := find(v, list, func(i ports.Invitation) uuid.UUID { return i.ID })
	if err != nil {
		return err
	}
	f := form{
		Title: "Withdraw this invitation?", Lead: "Its link stops working.", Subject: string(invitation.Email),
		Submit: "Withdraw invitation", Danger: true, Cancel: back,
	}
	return v.ask(f, func() error { return v.done(withdraw(v.ctx, v.by, invitation.ID), back, "withdrawn") })
}

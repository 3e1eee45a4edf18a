package web

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func account(v *visit) error {
	data := struct {
		Me          domain.Profile
		Sessions    listing[domain.Session]
		Colleagues  listing[domain.User]
		Invitations invitationListing
		Activity    listing[domain.AuditEntry]
		Topups      listing[domain.Topup]
	}{Me: v.me}
	var errs [5]error
	data.Sessions, errs[0] = v.sessions(scope{all: "/account/sessions"})
	data.Colleagues, errs[1] = v.colleagues(scope{all: "/account/colleagues"})
	data.Activity, errs[2] = fetch(v, v.accountActivity, scope{all: "/account/activity"})
	data.Topups, errs[3] = fetch(v, v.ListTopups, scope{all: "/account/topups"})
	if v.me.Owner {
		data.Invitations, errs[4] = v.invitations(scope{all: "/account/invitations"})
	}
	if err := cmp.Or(errs[:]...); err != nil {
		return err
	}
	return v.show("account", "Your account", data)
}

func staffProfile(v *visit) error {
	sessions, err := v.sessions(scope{all: "/admin/profile/sessions"})
	if err != nil {
		return err
	}
	return v.show("profile", "Your profile", struct {
		Me       domain.Profile
		Sessions listing[domain.Session]
	}{v.me, sessions})
}

func (v *visit) accountActivity(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.AuditEntry], error) {
	return v.AccountAudit(ctx, by, domain.AuditFilter{}, page)
}

func activity(v *visit) error {
	l, err := fetch(v, v.accountActivity, scope{})
	return v.showList(wholeList{Title: "Security activity", Activity: &l}, err)
}

func topups(v *visit) error {
	l, err := fetch(v, v.ListTopups, scope{})
	return v.showList(wholeList{Title: "Top-up requests", Topups: &l}, err)
}

func (v *visit) sessions(s scope) (listing[domain.Session], error) {
	l, err := fetch(v, v.ListSessions, s)
	l.Manage, l.Path, l.Own = true, v.realm.profile+"/sessions", v.by.SessionID
	return l, err
}

func ownSessions(v *visit) error {
	l, err := v.sessions(scope{})
	return v.showList(wholeList{Title: "Your sessions", Sessions: &l}, err)
}

func endSession(v *visit) error {
	session, err := find(v, v.ListSessions, func(s domain.Session) uuid.UUID { return s.ID })
	if err != nil {
		return err
	}
	f := form{
		Title: "Sign out this device?", Lead: "It will have to sign in again.", Subject: deviceName(session.Device) + ", last active " + moment(session.LastUsedAt),
		Submit: "Sign it out", Danger: true, Cancel: v.realm.profile,
	}
	return v.ask(f, func() error { return v.done(v.EndSession(v.ctx, v.by, session.ID), f.Cancel, "session-ended") })
}

func endOtherSessions(v *visit) error {
	f := form{
		Title: "Sign out your other devices?", Lead: "Only this one will stay signed in.",
		Submit: "Sign them out", Danger: true, Cancel: v.realm.profile,
	}
	return v.ask(f, func() error { return v.done(v.EndOtherSessions(v.ctx, v.by), f.Cancel, "sessions-ended") })
}

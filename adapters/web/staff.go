package web

import (
	"cmp"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (v *visit) isAdmin() bool { return v.by.MayAdminister() == nil }

func listStaff(v *visit) error {
	members, badMembers := fetch(v, v.users(ports.UserQuery{AccountID: domain.OperatorAccountID()}), scope{})
	invited, badInvited := v.staffInvitations(scope{all: "/admin/staff/invitations"})
	if err := cmp.Or(badMembers, badInvited); err != nil {
		return err
	}
	return v.show("staff", "Staff", struct {
		Members     listing[domain.Member]
		Invitations invitationListing
	}{members, invited})
}

func (v *visit) staffInvitations(s scope) (invitationListing, error) {
	l, err := fetch(v, v.ListStaffInvitations, s)
	l.Manage, l.Path = v.isAdmin(), "/admin/staff/invitations"
	return l, err
}

func staffInvitations(v *visit) error {
	l, err := v.staffInvitations(scope{})
	return v.showList(wholeList{Title: "Staff invitations", Back: link{Label: "Staff", Path: "/admin/staff"}, Invitations: &l}, err)
}

func roleField(current domain.Role) field {
	return field{
		Name: "role", Label: "Role", Type: "select", Value: string(current),
		Hint:    "Support can read everything, resend links and sign customers out. Admins can do everything.",
		Options: []option{{string(domain.RoleSupport), "Support"}, {string(domain.RoleAdmin), "Admin"}},
	}
}

func inviteStaff(v *visit) error {
	f := form{
		Title: "Invite a member of staff", Lead: "They get a link by mail that works for 24 hours, to set a password and an authenticator.",
		Fields: []field{emailField("Email address", "off"), roleField(domain.RoleSupport)}, Submit: "Send invitation", Cancel: "/admin/staff",
	}
	return v.ask(f, func() error {
		_, err := v.InviteStaff(v.ctx, v.by, v.typed("email"), domain.Role(v.typed("role")))
		return v.done(err, f.Cancel, "invited")
	})
}

func withdrawStaffInvitation(v *visit) error {
	return v.askToWithdraw(v.ListStaffInvitations, v.WithdrawStaffInvitation, "/admin/staff")
}

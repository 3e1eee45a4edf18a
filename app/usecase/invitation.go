package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) Invite(ctx context.Context, by domain.Principal, typed string) (invitation ports.Invitation, err error) {
	err = s.withOwner(ctx, by, func(ctx context.Context, owner domain.Member) error {
		email, err := domain.ParseEmail("email", typed)
		if err != nil {
			return err
		}
		invitation, err = s.invite(ctx, owner, email, domain.RoleCustomer)
		return err
	})
	return invitation, err
}

func (s *service) ListInvitations(ctx context.Context, by domain.Principal, page domain.Page) (list domain.List[ports.Invitation], err error) {
	m, err := s.Store.Member(ctx, by.UserID)
	if err != nil {
		return list, err
	}
	if err := m.User.MayManageColleagues(); err != nil {
		return list, err
	}
	return s.invitations(ctx, ports.LinkScope{AccountID: m.Account.ID, Purpose: domain.PurposeInvitation}, page)
}

func (s *service) WithdrawInvitation(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.withOwner(ctx, by, func(ctx context.Context, owner domain.Member) error {
		return s.withdraw(ctx, owner.User, id, domain.PurposeInvitation)
	})
}

func (s *service) InviteStaff(ctx context.Context, by domain.Principal, typed string, role domain.Role) (invitation ports.Invitation, err error) {
	err = s.withAdmin(ctx, by, func(ctx context.Context, admin domain.Member) error {
		email, badEmail := domain.ParseEmail("email", typed)
		if err := domain.JoinInvalid(badEmail, role.CheckStaff()); err != nil {
			return err
		}
		invitation, err = s.invite(ctx, admin, email, role)
		return err
	})
	return invitation, err
}

func (s *service) ListStaffInvitations(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[ports.Invitation], error) {
	if err := by.MaySupport(); err != nil {
		return domain.List[ports.Invitation]{}, err
	}
	return s.invitations(ctx, ports.LinkScope{AccountID: domain.OperatorAccountID(), Purpose: domain.PurposeStaffInvitation}, page)
}

func (s *service) WithdrawStaffInvitation(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.withAdmin(ctx, by, func(ctx context.Context, admin domain.Member) error {
		return s.withdraw(ctx, admin.User, id, domain.PurposeStaffInvitation)
	})
}

func (s *service) invite(ctx context.Context, sender domain.Member, email domain.Email, role domain.Role) (ports.Invitation, error) {
	purpose, kind := domain.PurposeInvitation, domain.MailInvitation
	if role.Staff() {
		purpose, kind = domain.PurposeStaffInvitation, domain.MailStaffInvitation
	}
	if err := s.chargeSender(ctx, sender.User, email); err != nil {
		return ports.Invitation{}, err
	}
	if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{AccountID: sender.Account.ID, Email: email, Purpose: purpose}); err != nil {
		return ports.Invitation{}, err
	}
	link, url := s.newLink(purpose, sender.User)
	link.Email, link.Role, link.Company.Name = email, role, sender.Account.Company.Name
	if err := s.offer(ctx, link, url, sender.User, kind, domain.MailAlreadyInvited); err != nil {
		return ports.Invitation{}, err
	}
	return invitationOf(link), s.record(ctx, self(sender.User), domain.Invited, domain.User{AccountID: link.AccountID}, string(role))
}

// offer mails a link to an address that the sender chose. If the address has a
// user, that user gets a notice instead and nobody gets the token. The link is
// saved either way, and the work is the same, so the sender cannot tell.
func (s *service) offer(ctx context.Context, link domain.Link, url string, sender domain.User, kind, ifTaken domain.MailKind) error {
	holder, err := s.memberAt(ctx, link.Email)
	if err != nil {
		return err
	}
	notice := s.noticeFor(ctx, sender, kind)
	if registered(holder) {
		notice, url = s.noticeFor(ctx, holder.User, ifTaken), ""
	}
	// The recipient may be a stranger to the sender, and is not told where the sender is.
	notice.Source = ""
	if link.Purpose != domain.PurposeEmailChange {
		notice.Other = sender.Email
	}
	return s.mailLink(ctx, link, url, notice)
}

func (s *service) invitations(ctx context.Context, which ports.LinkScope, page domain.Page) (domain.List[ports.Invitation], error) {
	links, err := s.Store.FindLinks(ctx, which, s.now(), page)
	return mapList(links, invitationOf), err
}

func (s *service) withdraw(ctx context.Context, sender domain.User, id uuid.UUID, purpose domain.Purpose) error {
	if id == uuid.Nil {
		return domain.ErrNotFound
	}
	deleted, err := s.Store.DeleteLinks(ctx, ports.LinkScope{ID: id, AccountID: sender.AccountID, Purpose: purpose})
	if err != nil {
		return err
	}
	if deleted == 0 {
		return domain.ErrNotFound
	}
	return s.record(ctx, self(sender), domain.InvitationWithdrawn, domain.User{AccountID: sender.AccountID}, "")
}

func invitationOf(link domain.Link) ports.Invitation {
	return ports.Invitation{ID: link.ID, Email: link.Email, Role: link.Role, CreatedAt: link.CreatedAt, ExpiresAt: link.ExpiresAt}
}

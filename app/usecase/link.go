package usecase

import (
	"context"
	"strings"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

var errNoWayIn = domain.ErrConflict.Because("Only a draft, or an enabled user of an open account, can be sent a link.")

// newLink returns a link of user's, and its URL.
func (s *service) newLink(purpose domain.Purpose, user domain.User) (domain.Link, string) {
	var page string
	switch purpose {
	case domain.PurposeSignup, domain.PurposeInvitation:
		page = "/redeem"
	case domain.PurposePasswordReset:
		page = "/reset-password"
	case domain.PurposeEmailChange:
		page = "/confirm-email"
	case domain.PurposeStaffInvitation, domain.PurposeEnrolment:
		page = "/enrol"
	}
	token := newToken()
	return domain.NewLink(newID(), token, purpose, user, s.now()), s.siteOf(user.Role) + page + "#token=" + token
}

// mailLink saves a link, and sends notice to the link's address: with the url, unless that is empty.
func (s *service) mailLink(ctx context.Context, link domain.Link, url string, notice domain.Notice) error {
	if err := s.Store.SaveLink(ctx, link); err != nil {
		return err
	}
	if notice.To = link.Email; url != "" {
		notice.Link, notice.Lifetime = url, link.Purpose.Lifetime()
	}
	return s.queueMail(ctx, notice)
}

// mailWayIn sends a draft an activation link, and an active user a reset link.
func (s *service) mailWayIn(ctx context.Context, who actor, m domain.Member) error {
	purpose, kind := domain.PurposePasswordReset, domain.MailPasswordReset
	switch {
	case m.User.Status == domain.UserDraft:
		purpose, kind = domain.PurposeSignup, domain.MailSignup
	case m.User.Status != domain.UserActive || m.Account.Status != domain.AccountActive:
		return errNoWayIn
	}
	link, url := s.newLink(purpose, m.User)
	if purpose == domain.PurposeSignup {
		link.Company = m.Account.Company
	}
	notice := s.noticeFor(ctx, m.User, kind)
	if who.kind == domain.ActorStaff {
		notice.Source = "" // Customers are not told where staff are.
	}
	if err := s.mailLink(ctx, link, url, notice); err != nil {
		return err
	}
	return s.record(ctx, who, domain.LinkSent, m.User, string(purpose))
}

// liveLink returns the link of a token, if it is good for one of the purposes.
func (s *service) liveLink(ctx context.Context, token string, purposes ...domain.Purpose) (domain.Link, error) {
	link, err := s.Store.Link(ctx, domain.DigestOf(strings.TrimSpace(token)))
	if err != nil {
		return link, orIfMissing(err, domain.ErrLinkInvalid)
	}
	return link, link.Check(s.now(), purposes...)
}

// spend deletes a link. Of any number of transactions that try, the database lets one succeed.
func (s *service) spend(ctx context.Context, link domain.Link) error {
	if err := link.Check(s.now(), link.Purpose); err != nil {
		return err
	}
	deleted, err := s.Store.DeleteLinks(ctx, ports.LinkScope{ID: link.ID})
	if err == nil && deleted == 0 {
		return domain.ErrLinkInvalid
	}
	return err
}

// spendOwn spends a link that belongs to an existing user, and returns that user, locked.
func (s *service) spendOwn(ctx context.Context, link domain.Link) (domain.Member, error) {
	m, err := s.lockMember(ctx, link.AccountID, link.UserID)
	if err != nil {
		return m, orIfMissing(err, domain.ErrLinkInvalid)
	}
	if err := link.CheckUser(m); err != nil {
		return m, err
	}
	return m, s.spend(ctx, link)
}

func (s *service) InspectLink(ctx context.Context, token string) (ports.LinkPreview, error) {
	link, err := s.liveLink(ctx, token, domain.PurposeSignup, domain.PurposeInvitation, domain.PurposePasswordReset,
		domain.PurposeEmailChange, domain.PurposeStaffInvitation, domain.PurposeEnrolment)
	if err != nil {
		return ports.LinkPreview{}, err
	}
	return ports.LinkPreview{Purpose: link.Purpose, Email: link.Email, Company: link.Company, ExpiresAt: link.ExpiresAt}, nil
}

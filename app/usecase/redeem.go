package usecase

import (
	"context"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) Redeem(ctx context.Context, token, password string, corrections domain.Company) (tokens domain.Tokens, err error) {
	link, err := s.liveLink(ctx, token, domain.PurposeSignup, domain.PurposeInvitation)
	if err != nil {
		return tokens, err
	}
	var badCompany error
	if link.Purpose == domain.PurposeSignup {
		link.Company, badCompany = link.Company.Corrected(corrections).Clean(s.PlanTiers)
	}
	if err := domain.JoinInvalid(s.checkNewPassword("password", password, link.Email), badCompany); err != nil {
		return tokens, err
	}
	hash, err := s.Passwords.Hash(ctx, password)
	if err != nil {
		return tokens, err
	}
	admit := s.activate
	if link.Purpose == domain.PurposeInvitation {
		admit = s.join
	}
	err = s.Store.Transact(ctx, func(ctx context.Context) error {
		m, err := admit(ctx, link, hash)
		if err != nil {
			return err
		}
		tokens, err = s.startSession(ctx, m, false, "link")
		return err
	})
	return tokens, err
}

// activate opens the draft that a signup link belongs to.
func (s *service) activate(ctx context.Context, link domain.Link, passwordHash string) (domain.Member, error) {
	m, err := s.lockAddress(ctx, link.Email)
	if err != nil {
		return m, err
	}
	if err := s.spend(ctx, link); err != nil {
		return m, err
	}
	if err := m.User.Activate(passwordHash); err != nil {
		return m, err
	}
	if err := m.Account.Activate(link.Company); err != nil {
		return m, err
	}
	if err := s.saveMember(ctx, m); err != nil {
		return m, err
	}
	if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{UserID: m.User.ID}); err != nil {
		return m, err
	}
	event := eventAbout(m.User, domain.AccountActivated)
	event.Email, event.Company = m.User.Email, &m.Account.Company
	return m, s.announce(ctx, self(m.User), event, "")
}

// join makes the user that an invitation offers. A member of staff joins already enrolled.
func (s *service) join(ctx context.Context, link domain.Link, passwordHash string) (m domain.Member, err error) {
	taken := domain.ErrLinkInvalid.Because("This address has a user by now. Sign in instead.")
	if err := s.claimAddress(ctx, link.Email, taken); err != nil {
		return m, err
	}
	if err := s.lockAccount(ctx, link.AccountID); err != nil {
		return m, err
	}
	if err := s.spend(ctx, link); err != nil {
		return m, err
	}
	if m.Account, err = s.Store.Account(ctx, link.AccountID); err != nil {
		return m, err
	}
	m.User = domain.User{
		ID: newID(), AccountID: link.AccountID, Email: link.Email, PasswordHash: passwordHash,
		Role: link.Role, Status: domain.UserActive, Enrolled: link.Role.Staff(), CreatedAt: s.now(),
	}
	if !m.Active() {
		return m, domain.ErrLinkInvalid
	}
	if err := s.Store.SaveUser(ctx, m.User); err != nil {
		return m, err
	}
	return m, s.announceJoined(ctx, self(m.User), m.User)
}

func (s *service) announceJoined(ctx context.Context, who actor, user domain.User) error {
	event := eventAbout(user, domain.UserJoined)
	event.Email, event.Role = user.Email, user.Role
	return s.announce(ctx, who, event, string(user.Role))
}

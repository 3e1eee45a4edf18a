package usecase

import (
	"context"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) ChangeEmail(ctx context.Context, by domain.Principal, password, typed string) error {
	email, badEmail := domain.ParseEmail("email", typed)
	if err := domain.JoinInvalid(badEmail, required("password", password)); err != nil {
		return err
	}
	check, err := s.callerPassword(ctx, by, password)
	if err != nil {
		return err
	}
	if email == check.email {
		return domain.Invalid("email", "is already your address")
	}
	return s.withPassword(ctx, check, func(ctx context.Context, m domain.Member) error {
		if err := s.chargeSender(ctx, m.User, email); err != nil {
			return err
		}
		if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{UserID: m.User.ID, Purpose: domain.PurposeEmailChange}); err != nil {
			return err
		}
		link, url := s.newLink(domain.PurposeEmailChange, m.User)
		link.Email = email
		if err := s.offer(ctx, link, url, m.User, domain.MailConfirmEmail, domain.MailEmailTaken); err != nil {
			return err
		}
		return s.record(ctx, caller(by), domain.LinkSent, m.User, string(link.Purpose))
	})
}

func (s *service) ConfirmEmail(ctx context.Context, token string) error {
	link, err := s.liveLink(ctx, token, domain.PurposeEmailChange)
	if err != nil {
		return err
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		if err := s.claimAddress(ctx, link.Email, domain.ErrLinkInvalid); err != nil {
			return err
		}
		m, err := s.spendOwn(ctx, link)
		if err != nil {
			return err
		}
		farewell := s.noticeFor(ctx, m.User, domain.MailEmailChanged)
		farewell.Other, m.User.Email = link.Email, link.Email
		if err := s.Store.SaveUser(ctx, m.User); err != nil {
			return err
		}
		if err := s.trustSource(ctx, m.User.Email); err != nil {
			return err
		}
		if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{UserID: m.User.ID, Email: farewell.To}); err != nil {
			return err
		}
		if err := s.queueMail(ctx, farewell); err != nil {
			return err
		}
		event := eventAbout(m.User, domain.EmailChanged)
		event.Email = m.User.Email
		return s.announce(ctx, self(m.User), event, "")
	})
}

package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) DisableUser(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.changeUser(ctx, by, id, (*domain.User).Disable, func(ctx context.Context, before, user domain.User) error {
		if before.Status == user.Status {
			return nil
		}
		if err := s.cutOff(ctx, id, uuid.Nil); err != nil {
			return err
		}
		return s.announce(ctx, caller(by), eventAbout(user, domain.UserWasDisabled), "")
	})
}

func (s *service) EnableUser(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.changeUser(ctx, by, id, (*domain.User).Enable, func(ctx context.Context, before, user domain.User) error {
		if before.Status == user.Status {
			return nil
		}
		return s.announce(ctx, caller(by), eventAbout(user, domain.UserEnabled), "")
	})
}

func (s *service) EndUserSessions(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	if err := by.MaySupport(); err != nil {
		return err
	}
	return s.withUser(ctx, id, func(ctx context.Context, m domain.Member) error {
		if err := by.MayEndSessionsOf(m.User); err != nil {
			return err
		}
		if _, err := s.endSessions(ctx, ports.SessionScope{UserID: id}); err != nil {
			return err
		}
		return s.record(ctx, caller(by), domain.SessionsEnded, m.User, "all")
	})
}

func (s *service) ResendLink(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	if err := by.MaySupport(); err != nil {
		return err
	}
	return s.withUser(ctx, id, func(ctx context.Context, m domain.Member) error {
		if err := s.charge(ctx, mailsPerSenderAndRecipient, by.AccountID.String(), string(m.User.Email)); err != nil {
			return err
		}
		return s.mailWayIn(ctx, caller(by), m)
	})
}

func (s *service) SuspendAccount(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.changeAccount(ctx, by, id, (*domain.Account).Suspend, domain.AccountWasSuspended)
}

func (s *service) ReinstateAccount(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.changeAccount(ctx, by, id, (*domain.Account).Reinstate, domain.AccountReinstated)
}

func (s *service) changeAccount(ctx context.Context, by domain.Principal, id uuid.UUID, change func(*domain.Account) error, act domain.Act) error {
	if err := by.MayAdminister(); err != nil {
		return err
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		if err := s.lockAccount(ctx, id); err != nil {
			return err
		}
		account, err := s.Store.Account(ctx, id)
		if err != nil {
			return err
		}
		before := account.Status
		if err := change(&account); err != nil {
			return err
		}
		// A repeat saves too, because only a write's return says that every replica knows.
		if err := s.Store.SaveAccount(ctx, account); err != nil || account.Status == before {
			return err
		}
		if _, err := s.endSessions(ctx, ports.SessionScope{AccountID: id}); err != nil {
			return err
		}
		return s.announce(ctx, caller(by), domain.Event{Type: act, AccountID: id}, "")
	})
}

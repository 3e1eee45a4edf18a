package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) ForgotPassword(ctx context.Context, typed string) error {
	email, err := domain.ParseEmail("email", typed)
	if err != nil {
		return err
	}
	if err := s.chargeSource(ctx); err != nil {
		return err
	}
	return s.quietly(ctx, func(ctx context.Context) error {
		holder, err := s.lockAddress(ctx, email)
		if err != nil {
			return err
		}
		return s.answerOrMerge(ctx, mergedMail{Email: email, Purpose: domain.PurposePasswordReset}, holder)
	})
}

func (s *service) ResetPassword(ctx context.Context, token, password string) error {
	link, err := s.liveLink(ctx, token, domain.PurposePasswordReset)
	if err != nil {
		return err
	}
	hash, err := s.hashNewPassword(ctx, "password", password, link.Email)
	if err != nil {
		return err
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		m, err := s.spendOwn(ctx, link)
		if err != nil {
			return err
		}
		// The owner of the mailbox can sign in from here next, however many strangers are guessing.
		if err := s.trustSource(ctx, m.User.Email); err != nil {
			return err
		}
		return s.setPassword(ctx, m.User, hash, uuid.Nil, domain.PasswordReset)
	})
}

func (s *service) ChangePassword(ctx context.Context, by domain.Principal, current, next string) error {
	check, err := s.callerPassword(ctx, by, current)
	if err != nil {
		return err
	}
	if err := domain.JoinInvalid(required("current_password", current), s.checkNewPassword("new_password", next, check.email)); err != nil {
		return err
	}
	hash, err := s.Passwords.Hash(ctx, next)
	if err != nil {
		return err
	}
	return s.withPassword(ctx, check, func(ctx context.Context, m domain.Member) error {
		return s.setPassword(ctx, m.User, hash, by.SessionID, domain.PasswordChanged)
	})
}

// callerPassword is the check of a signed-in user's password. Wrong ones are throttled as at sign-in.
func (s *service) callerPassword(ctx context.Context, by domain.Principal, password string) (passwordCheck, error) {
	m, err := s.Store.Member(ctx, by.UserID)
	eligible := func(m domain.Member) bool { return m.Active() && m.User.ID == by.UserID }
	return passwordCheck{m.User.Email, password, eligible}, orIfMissing(err, domain.ErrTokenInvalid)
}

func (s *service) setPassword(ctx context.Context, user domain.User, hash string, keepSession uuid.UUID, act domain.Act) error {
	user.PasswordHash = hash
	if err := s.Store.SaveUser(ctx, user); err != nil {
		return err
	}
	if err := s.cutOff(ctx, user.ID, keepSession); err != nil {
		return err
	}
	if err := s.record(ctx, self(user), act, user, ""); err != nil {
		return err
	}
	return s.notify(ctx, user, domain.MailPasswordChanged)
}

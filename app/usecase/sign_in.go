package usecase

import (
	"context"
	"errors"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) SignIn(ctx context.Context, email, password string) (tokens domain.Tokens, err error) {
	defer s.observe("customer", &err)
	err = s.firstStep(ctx, email, password, false, func(ctx context.Context, m domain.Member) (err error) {
		tokens, err = s.startSession(ctx, m, false, "password")
		return err
	})
	return tokens, err
}

func (s *service) AdminSignIn(ctx context.Context, email, password string) (challengeID string, err error) {
	defer s.observe("staff_password", &err)
	id := newToken()
	err = s.firstStep(ctx, email, password, true, func(ctx context.Context, m domain.Member) error {
		challenge, err := domain.NewChallenge(id, m, s.now())
		if err != nil {
			return err
		}
		return s.Store.SaveChallenge(ctx, challenge)
	})
	if err != nil {
		return "", err
	}
	return id, nil
}

func (s *service) firstStep(ctx context.Context, typed, password string, staff bool, fn func(context.Context, domain.Member) error) error {
	if typed == "" || password == "" {
		return domain.ErrInvalidCredentials.Because("Both an email address and a password are required.")
	}
	// What is not an address belongs to nobody, and fails like any unknown one.
	email, _ := domain.ParseEmail("email", typed)
	eligible := func(m domain.Member) bool { return m.Active() && m.User.Role.Staff() == staff }
	return s.withPassword(ctx, passwordCheck{email, password, eligible}, fn)
}

func (s *service) AnswerChallenge(ctx context.Context, challengeID, code string) (tokens domain.Tokens, err error) {
	defer s.observe("staff_code", &err)
	id := domain.DigestOf(challengeID)
	// Looking first keeps made-up ids away from the lock that all staff share.
	if _, err := s.Store.Challenge(ctx, id); err != nil {
		return tokens, orIfMissing(err, domain.ErrChallengeInvalid)
	}
	err = s.transact(ctx, func(ctx context.Context) error {
		if err := s.lockAccount(ctx, domain.OperatorAccountID()); err != nil {
			return err
		}
		challenge, err := s.Store.Challenge(ctx, id)
		if err != nil {
			return err
		}
		tokens, err = s.answerLocked(ctx, challenge, code)
		return err
	})
	return tokens, orIfMissing(err, domain.ErrChallengeInvalid)
}

func (s *service) answerLocked(ctx context.Context, challenge domain.Challenge, code string) (domain.Tokens, error) {
	m, err := s.Store.Member(ctx, challenge.UserID)
	if err != nil {
		return domain.Tokens{}, err
	}
	method := "authenticator"
	err = s.guess(ctx, m.User, anonymous(), domain.SignInFailed, func(factor *domain.SecondFactor, codes domain.CodeSource) error {
		unspent := len(factor.Recovery)
		verdict := challenge.Answer(factor, code, codes, s.now())
		if len(factor.Recovery) < unspent {
			method = "recovery code"
		}
		if err := s.Store.SaveChallenge(ctx, challenge); err != nil {
			return err
		}
		return verdict
	})
	if err != nil {
		return domain.Tokens{}, err
	}
	if err := s.Store.DeleteChallenge(ctx, challenge.ID); err != nil {
		return domain.Tokens{}, err
	}
	return s.startSession(ctx, m, true, method)
}

func (s *service) observe(step string, err *error) {
	outcome := "ok"
	if refusal, ok := errors.AsType[*domain.Error](*err); ok {
		outcome = refusal.Code
	} else if *err != nil {
		outcome = "internal"
	}
	s.Observer.SignIn(step, outcome)
}

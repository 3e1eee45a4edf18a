package usecase

import (
	"context"
	"crypto/rand"
	"errors"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

const seedPurpose = "totp-seed"

// provision makes a seed for an address, and returns it sealed as well.
func (s *service) provision(email domain.Email) (ports.Provisioning, []byte, error) {
	p, err := s.TOTP.Provision(email)
	return p, s.Vault.Seal(seedPurpose, []byte(p.Seed)), err
}

func (s *service) codesOf(sealedSeed []byte) (domain.CodeSource, error) {
	seed, err := s.Vault.Open(seedPurpose, sealedSeed)
	return s.TOTP.Codes(string(seed)), err
}

func issueRecoveryCodes(factor *domain.SecondFactor) []string {
	var random [150]byte
	_, _ = rand.Read(random[:]) // It never fails.
	return factor.IssueRecoveryCodes(random)
}

// guess lets try change a locked user's factor, and saves it. A wrong code is
// audited as miss, and comes back as a refusal that [service.transact] commits.
func (s *service) guess(ctx context.Context, user domain.User, who actor, miss domain.Act, try func(*domain.SecondFactor, domain.CodeSource) error) error {
	factor, err := s.Store.Factor(ctx, user.ID)
	if err != nil {
		return err
	}
	codes, err := s.codesOf(factor.Seed)
	if err != nil {
		return err
	}
	verdict := try(&factor, codes)
	if verdict != nil && !errors.Is(verdict, domain.ErrTOTPInvalid) {
		return verdict
	}
	if err := s.Store.SaveFactor(ctx, factor); err != nil || verdict == nil {
		return err
	}
	if err := s.record(ctx, who, miss, user, "second factor"); err != nil {
		return err
	}
	return counted{verdict}
}

// changeOwnFactor runs try on the factor of the calling member of staff and then, if that passed, after.
func (s *service) changeOwnFactor(ctx context.Context, by domain.Principal,
	try func(domain.User, *domain.SecondFactor, domain.CodeSource) error, after func(context.Context, domain.User) error,
) error {
	if err := by.MaySupport(); err != nil {
		return err
	}
	return s.withCaller(ctx, by, func(ctx context.Context, m domain.Member) error {
		err := s.guess(ctx, m.User, caller(by), domain.FactorRefused, func(factor *domain.SecondFactor, codes domain.CodeSource) error {
			return try(m.User, factor, codes)
		})
		if err != nil || after == nil {
			return err
		}
		return after(ctx, m.User)
	})
}

func (s *service) ReplaceAuthenticator(ctx context.Context, by domain.Principal, code string) (p ports.Provisioning, err error) {
	err = s.changeOwnFactor(ctx, by, func(user domain.User, factor *domain.SecondFactor, codes domain.CodeSource) (err error) {
		if err := factor.Verify(code, codes, s.now()); err != nil {
			return err
		}
		var sealed []byte
		p, sealed, err = s.provision(user.Email)
		factor.Propose(sealed, s.now())
		return err
	}, nil)
	return p, err
}

func (s *service) ConfirmAuthenticator(ctx context.Context, by domain.Principal, code string) error {
	return s.changeOwnFactor(ctx, by, func(_ domain.User, factor *domain.SecondFactor, _ domain.CodeSource) error {
		if err := factor.Replacing(s.now()); err != nil {
			return err
		}
		pending, err := s.codesOf(factor.PendingSeed)
		if err != nil {
			return err
		}
		return factor.Confirm(code, pending, s.now())
	}, func(ctx context.Context, user domain.User) error {
		if _, err := s.endSessions(ctx, ports.SessionScope{UserID: user.ID, Except: by.SessionID}); err != nil {
			return err
		}
		return s.factorChanged(ctx, caller(by), domain.FactorEnrolled, user)
	})
}

func (s *service) ReplaceRecoveryCodes(ctx context.Context, by domain.Principal, code string) (shown []string, err error) {
	err = s.changeOwnFactor(ctx, by, func(_ domain.User, factor *domain.SecondFactor, codes domain.CodeSource) error {
		if err := factor.Verify(code, codes, s.now()); err != nil {
			return err
		}
		shown = issueRecoveryCodes(factor)
		return nil
	}, func(ctx context.Context, user domain.User) error {
		return s.factorChanged(ctx, caller(by), domain.RecoveryCodesReplaced, user)
	})
	return shown, err
}

// factorChanged audits a change to a user's second factor, and tells the user.
func (s *service) factorChanged(ctx context.Context, who actor, act domain.Act, user domain.User) error {
	if err := s.record(ctx, who, act, user, ""); err != nil {
		return err
	}
	return s.notify(ctx, user, domain.MailFactorChanged)
}

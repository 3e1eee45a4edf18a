package usecase

import (
	"context"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) enrolmentLink(ctx context.Context, token string) (domain.Link, error) {
	return s.liveLink(ctx, token, domain.PurposeStaffInvitation, domain.PurposeEnrolment)
}

func (s *service) StartEnrolment(ctx context.Context, token, password string) (ports.Provisioning, error) {
	link, err := s.enrolmentLink(ctx, token)
	if err != nil {
		return ports.Provisioning{}, err
	}
	p, sealed, err := s.provision(link.Email)
	if err != nil {
		return ports.Provisioning{}, err
	}
	// It reads the link again under the lock, so that it cannot bring back one that was withdrawn meanwhile.
	propose := func(ctx context.Context, passwordHash string) error {
		if err := s.lockAccount(ctx, link.AccountID); err != nil {
			return err
		}
		link, err := s.enrolmentLink(ctx, token)
		if err != nil {
			return err
		}
		link.PendingSeed, link.PendingPasswordHash = sealed, passwordHash
		return s.Store.SaveLink(ctx, link)
	}

	if link.Purpose == domain.PurposeEnrolment {
		eligible := func(m domain.Member) bool { return m.User.ID == link.UserID && link.CheckUser(m) == nil }
		err = s.withPassword(ctx, passwordCheck{link.Email, password, eligible}, func(ctx context.Context, _ domain.Member) error {
			return propose(ctx, "")
		})
	} else {
		var hash string
		if hash, err = s.hashNewPassword(ctx, "password", password, link.Email); err == nil {
			err = s.Store.Transact(ctx, func(ctx context.Context) error { return propose(ctx, hash) })
		}
	}
	if err != nil {
		return ports.Provisioning{}, err
	}
	return p, nil
}

func (s *service) ConfirmEnrolment(ctx context.Context, token, code string) (tokens domain.Tokens, recoveryCodes []string, err error) {
	link, err := s.enrolmentLink(ctx, token)
	if err != nil {
		return tokens, nil, err
	}
	err = s.transact(ctx, func(ctx context.Context) error {
		if _, err := s.lockAddress(ctx, link.Email); err != nil {
			return err
		}
		if err := s.lockAccount(ctx, link.AccountID); err != nil {
			return err
		}
		link, err := s.enrolmentLink(ctx, token)
		if err != nil {
			return err
		}
		factor, err := s.firstCode(ctx, link, code)
		if err != nil {
			return err
		}
		m, err := s.enrol(ctx, link)
		if err != nil {
			return err
		}
		factor.UserID, recoveryCodes = m.User.ID, issueRecoveryCodes(&factor)
		if err := s.Store.SaveFactor(ctx, factor); err != nil {
			return err
		}
		tokens, err = s.startSession(ctx, m, true, "enrolment")
		return err
	})
	return tokens, recoveryCodes, err
}

// firstCode returns the factor that a link's pending seed becomes, or counts a wrong code on the link.
func (s *service) firstCode(ctx context.Context, link domain.Link, code string) (domain.SecondFactor, error) {
	if link.PendingSeed == nil {
		return domain.SecondFactor{}, domain.ErrConflict.Because("The enrolment has not been started with a password.")
	}
	codes, err := s.codesOf(link.PendingSeed)
	if err != nil {
		return domain.SecondFactor{}, err
	}
	factor, verdict := link.Enrol(code, codes, s.now())
	if verdict == nil {
		return factor, nil
	}
	if err := s.Store.SaveLink(ctx, link); err != nil {
		return factor, err
	}
	return factor, counted{verdict}
}

// enrol spends the link, and returns its user as enrolled: a new one, for an invitation.
func (s *service) enrol(ctx context.Context, link domain.Link) (domain.Member, error) {
	if link.Purpose == domain.PurposeStaffInvitation {
		return s.join(ctx, link, link.PendingPasswordHash)
	}
	m, err := s.spendOwn(ctx, link)
	if err != nil {
		return m, err
	}
	m.User.Enrolled = true
	if err := s.Store.SaveUser(ctx, m.User); err != nil {
		return m, err
	}
	return m, s.factorChanged(ctx, self(m.User), domain.FactorEnrolled, m.User)
}

package usecase

import (
	"context"
	"errors"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

// passwordCheck is a password offered for an address.
type passwordCheck struct {
	email    domain.Email
	password string
	// eligible says whether this user may pass here. Any other is treated like an unknown address.
	eligible func(domain.Member) bool
}

var errHashChanged = errors.New("the password changed while it was being checked")

// withPassword runs fn with the user locked, if the password is right.
//
// Hashing is too slow to do under the lock, so the hash is compared again once
// the lock is held. It can differ for a harmless reason, another sign-in's
// rehash, and so the check starts over.
func (s *service) withPassword(ctx context.Context, check passwordCheck, fn func(context.Context, domain.Member) error) error {
	for range 3 {
		checked, better, err := s.verify(ctx, check)
		if err != nil {
			return err
		}
		err = s.Store.Transact(ctx, func(ctx context.Context) error {
			m, err := s.lockMember(ctx, checked.Account.ID, checked.User.ID)
			if err != nil {
				return err
			}
			if m.User.PasswordHash != checked.User.PasswordHash || m.User.Email != check.email || !check.eligible(m) {
				return errHashChanged
			}
			if better != "" {
				m.User.PasswordHash = better
				if err := s.Store.SaveUser(ctx, m.User); err != nil {
					return err
				}
			}
			return fn(ctx, m)
		})
		if !errors.Is(err, errHashChanged) {
			return err
		}
	}
	return domain.ErrInvalidCredentials
}

// verify returns the user whose password it is, and a better hash if the stored one is stale.
func (s *service) verify(ctx context.Context, check passwordCheck) (m domain.Member, better string, err error) {
	keys := s.signInKeys(ctx, check.email)
	if err := s.allowSignIn(ctx, keys); err != nil {
		return m, "", err
	}
	if m, err = s.memberAt(ctx, check.email); err != nil {
		return m, "", err
	}
	hash := ""
	if check.eligible(m) {
		hash = m.User.PasswordHash
	}
	verdict, err := s.Passwords.Verify(ctx, check.password, hash)
	if err != nil {
		return m, "", err
	}
	if !verdict.Match {
		return m, "", s.refusePassword(ctx, keys, m.User, verdict.Checks, verdict.Took)
	}
	if err := s.allowRightPassword(ctx, keys); err != nil {
		return m, "", err
	}
	if verdict.Stale {
		better, err = s.Passwords.Hash(ctx, check.password)
	}
	return m, better, err
}

// refusePassword counts a failure, and makes it as slow as one against the
// dearest hash in the database, so that its time does not single out a user.
func (s *service) refusePassword(ctx context.Context, keys signInKeys, user domain.User, checks int, took time.Duration) error {
	// Hanging up must not be a way to go uncounted.
	err := s.Store.Transact(context.WithoutCancel(ctx), func(ctx context.Context) error {
		if err := s.allowInTurn(ctx, keys); err != nil {
			return err
		}
		if err := s.countFailure(ctx, keys); err != nil {
			return err
		}
		return s.record(ctx, anonymous(), domain.SignInFailed, user, "password")
	})
	if err != nil {
		return err
	}
	classes, err := s.Store.HashClasses(ctx)
	if err != nil {
		return err
	}
	if len(classes) > 1 {
		slowest, err := s.Passwords.Slowest(ctx, classes)
		if err != nil {
			return err
		}
		pause(ctx, time.Duration(checks)*(slowest+slowest/4)-took)
	}
	return domain.ErrInvalidCredentials
}

// noteHashClass records the cost of a hash that is about to be stored; "" stands for our own.
func (s *service) noteHashClass(ctx context.Context, hash string) error {
	class, err := s.Passwords.Class(hash)
	if err != nil {
		return err
	}
	return s.Store.AddHashClass(ctx, class)
}

func (s *service) checkNewPassword(field, password string, owner domain.Email) error {
	return domain.CheckNewPassword(field, password, owner, func(folded string) bool {
		return s.Passwords.Common(folded) || domain.MadeOfProductName(folded, s.ProductName)
	})
}

// hashNewPassword applies the rules for choosing a password, and hashes it.
func (s *service) hashNewPassword(ctx context.Context, field, password string, owner domain.Email) (string, error) {
	if err := s.checkNewPassword(field, password, owner); err != nil {
		return "", err
	}
	return s.Passwords.Hash(ctx, password)
}

func required(field, value string) error {
	if value == "" {
		return domain.Invalid(field, "is required")
	}
	return nil
}

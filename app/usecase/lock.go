package usecase

import (
	"context"
	"errors"
	"iter"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// counted is a refusal whose transaction must still commit, because it counts a wrong guess.
type counted struct{ error }

// transact is Store.Transact, except that a [counted] refusal commits.
func (s *service) transact(ctx context.Context, fn func(context.Context) error) error {
	var refusal error
	err := s.Store.Transact(ctx, func(ctx context.Context) error {
		err := fn(ctx)
		if kept, ok := errors.AsType[counted](err); ok {
			refusal = kept.error
			return nil
		}
		return err
	})
	if err != nil {
		return err
	}
	return refusal
}

func (s *service) lockAccount(ctx context.Context, id uuid.UUID) error {
	return s.Store.Lock(ctx, "account:"+id.String())
}

// lockMember returns a user as it is once its account is locked.
func (s *service) lockMember(ctx context.Context, accountID, userID uuid.UUID) (domain.Member, error) {
	if err := s.lockAccount(ctx, accountID); err != nil {
		return domain.Member{}, err
	}
	return s.Store.Member(ctx, userID)
}

// withUser runs fn in a transaction that has the user's account locked.
func (s *service) withUser(ctx context.Context, id uuid.UUID, fn func(context.Context, domain.Member) error) error {
	return s.transact(ctx, func(ctx context.Context) error {
		m, err := s.Store.Member(ctx, id)
		if err != nil {
			return err
		}
		if m, err = s.lockMember(ctx, m.Account.ID, id); err != nil {
			return err
		}
		return fn(ctx, m)
	})
}

// withCaller is withUser for the caller, who may have been shut out since the request began.
func (s *service) withCaller(ctx context.Context, by domain.Principal, fn func(context.Context, domain.Member) error) error {
	return s.transact(ctx, func(ctx context.Context) error {
		m, err := s.lockMember(ctx, by.AccountID, by.UserID)
		if err != nil {
			return orIfMissing(err, domain.ErrTokenInvalid)
		}
		if !m.Active() {
			return domain.ErrTokenInvalid
		}
		if err := s.stillSignedIn(ctx, by); err != nil {
			return err
		}
		return fn(ctx, m)
	})
}

// stillSignedIn refuses a request whose session ended while it waited for a lock.
// Otherwise a thief's invitation could land just after the reset that was to shut the thief out.
func (s *service) stillSignedIn(ctx context.Context, by domain.Principal) error {
	_, err := s.Store.Session(ctx, by.SessionID)
	return orIfMissing(err, domain.ErrTokenInvalid)
}

// memberAt returns who has an address: the zero Member when nobody does.
func (s *service) memberAt(ctx context.Context, email domain.Email) (domain.Member, error) {
	m, err := s.Store.MemberByEmail(ctx, email)
	return m, orIfMissing(err, nil)
}

// registered reports whether m is a real user, and not nobody or a draft.
func registered(m domain.Member) bool {
	return m.User.ID != uuid.Nil && m.User.Status != domain.UserDraft
}

// lockAddress returns who has an address, if anyone. A draft's account is locked too.
func (s *service) lockAddress(ctx context.Context, email domain.Email) (domain.Member, error) {
	if err := s.Store.Lock(ctx, "address:"+string(email)); err != nil {
		return domain.Member{}, err
	}
	m, err := s.memberAt(ctx, email)
	if err != nil || m.User.Status != domain.UserDraft {
		return m, err
	}
	if err := s.lockAccount(ctx, m.Account.ID); err != nil {
		return domain.Member{}, err
	}
	return s.memberAt(ctx, email)
}

// claimAddress readies an address for a new holder. A draft gives way; a real user makes it return taken.
func (s *service) claimAddress(ctx context.Context, email domain.Email, taken error) error {
	holder, err := s.lockAddress(ctx, email)
	switch {
	case err != nil:
		return err
	case registered(holder):
		return taken
	case holder.User.Status == domain.UserDraft:
		return s.Store.DeleteAccount(ctx, holder.Account.ID)
	}
	return nil
}

// usersOf yields an account's users who are not erased.
func (s *service) usersOf(ctx context.Context, accountID uuid.UUID) iter.Seq2[domain.User, error] {
	return func(yield func(domain.User, error) bool) {
		for page := (domain.Page{}); ; {
			list, err := s.Store.FindMembers(ctx, ports.UserQuery{AccountID: accountID}, page)
			if err != nil {
				yield(domain.User{}, err)
				return
			}
			for _, m := range list.Items {
				if !yield(m.User, nil) {
					return
				}
			}
			if page.Cursor = list.Next; page.Cursor == "" {
				return
			}
		}
	}
}

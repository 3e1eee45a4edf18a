package usecase

import (
	"context"
	"crypto/rand"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// startSession signs in a user whose account is locked. method is for the audit log.
func (s *service) startSession(ctx context.Context, m domain.Member, twoFA bool, method string) (domain.Tokens, error) {
	first := domain.RefreshToken{SessionID: newID()}
	_, _ = rand.Read(first.Secret[:]) // It never fails.
	session, err := domain.StartSession(m, first, twoFA, ports.OriginOf(ctx), s.now())
	if err != nil {
		return domain.Tokens{}, err
	}
	version, err := s.Store.KeyVersion(ctx)
	if err != nil {
		return domain.Tokens{}, err
	}
	if err := s.Store.AddSession(ctx, session); err != nil {
		return domain.Tokens{}, err
	}
	if err := s.trustSource(ctx, m.User.Email); err != nil {
		return domain.Tokens{}, err
	}
	if err := s.record(ctx, self(m.User), domain.SignedIn, m.User, method); err != nil {
		return domain.Tokens{}, err
	}
	return s.issue(ctx, &domain.Standing{Session: session, Member: m, KeyVersion: version}, first)
}

// endSessions deletes sessions, tells remote verifiers, and returns how many there were.
func (s *service) endSessions(ctx context.Context, which ports.SessionScope) (int, error) {
	ids, err := s.Store.DeleteSessions(ctx, which)
	if err != nil {
		return 0, err
	}
	entries := make([]domain.Revocation, len(ids))
	for i, id := range ids {
		entries[i] = domain.RevokeSession(id, s.now())
	}
	return len(ids), s.Store.AddRevocations(ctx, entries)
}

// cutOff ends every way in that a user holds: sessions, links and challenges. It spares the session except.
func (s *service) cutOff(ctx context.Context, userID, except uuid.UUID) error {
	if _, err := s.endSessions(ctx, ports.SessionScope{UserID: userID, Except: except}); err != nil {
		return err
	}
	if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{UserID: userID}); err != nil {
		return err
	}
	return s.Store.DeleteUserChallenges(ctx, userID)
}

func (s *service) SignOut(ctx context.Context, by domain.Principal) error {
	// A session that a racing request has just ended is signed out all the same.
	return orIfMissing(s.endOwnSession(ctx, by, by.SessionID, domain.SignedOut), nil)
}

func (s *service) EndSession(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.endOwnSession(ctx, by, id, domain.SessionsEnded)
}

func (s *service) endOwnSession(ctx context.Context, by domain.Principal, id uuid.UUID, act domain.Act) error {
	if id == uuid.Nil || by.UserID == uuid.Nil {
		return domain.ErrNotFound
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		ended, err := s.endSessions(ctx, ports.SessionScope{ID: id, UserID: by.UserID})
		if err != nil {
			return err
		}
		if ended == 0 {
			return domain.ErrNotFound
		}
		return s.record(ctx, caller(by), act, domain.User{ID: by.UserID, AccountID: by.AccountID}, "")
	})
}

func (s *service) EndOtherSessions(ctx context.Context, by domain.Principal) error {
	return s.withCaller(ctx, by, func(ctx context.Context, m domain.Member) error {
		if _, err := s.endSessions(ctx, ports.SessionScope{UserID: by.UserID, Except: by.SessionID}); err != nil {
			return err
		}
		return s.record(ctx, caller(by), domain.SessionsEnded, m.User, "all others")
	})
}

func (s *service) ListSessions(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Session], error) {
	return s.sessionsOf(ctx, by.UserID, page)
}

// sessionsOf lists a user's live sessions, each with when it will really end: the cap on its age may come first.
func (s *service) sessionsOf(ctx context.Context, userID uuid.UUID, page domain.Page) (domain.List[domain.Session], error) {
	sessions, err := s.Store.UserSessions(ctx, userID, s.now(), s.SessionMaxAge, page)
	return mapList(sessions, func(session domain.Session) domain.Session {
		if limit := session.CreatedAt.Add(s.SessionMaxAge); limit.Before(session.ExpiresAt) {
			session.ExpiresAt = limit
		}
		return session
	}), err
}

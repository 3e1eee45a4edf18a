package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) Authenticate(ctx context.Context, accessToken string) (domain.Principal, error) {
	profile, err := s.Me(ctx, accessToken)
	return profile.Principal, err
}

// Me needs only the session's standing, which shows a sign-out, a change of role and a revoked key alike.
func (s *service) Me(ctx context.Context, accessToken string) (domain.Profile, error) {
	claims, err := s.verifyToken(ctx, accessToken)
	if err != nil {
		return domain.Profile{}, err
	}
	now := s.now()
	if err := claims.Check(now); err != nil {
		return domain.Profile{}, err
	}
	s.Yield()
	standing, err := s.Store.Standing(ctx, claims.Principal.SessionID)
	if err == nil && standing.Admit(claims.Principal, now, s.SessionMaxAge) != nil {
		// The token may be newer than a standing that the store remembered.
		standing, err = s.storedStanding(ctx, claims.Principal.SessionID)
	}
	if err != nil {
		return domain.Profile{}, orIfMissing(err, domain.ErrTokenInvalid)
	}
	keys, err := s.keysAt(ctx, standing.KeyVersion)
	if err != nil {
		return domain.Profile{}, err
	}
	if !keys.ring.Accepts(claims.KeyID, now) {
		return domain.Profile{}, domain.ErrTokenInvalid
	}
	if err := standing.Admit(claims.Principal, now, s.SessionMaxAge); err != nil {
		return domain.Profile{}, err
	}
	user := &standing.Member.User
	return domain.Profile{Principal: standing.Principal(), Email: user.Email, Owner: user.Owner, Account: standing.Member.Account}, nil
}

func (s *service) storedStanding(ctx context.Context, sessionID uuid.UUID) (standing domain.Standing, err error) {
	err = s.Store.Transact(ctx, func(ctx context.Context) (err error) {
		standing, err = s.Store.Standing(ctx, sessionID)
		return err
	})
	return standing, err
}

func (s *service) verifyToken(ctx context.Context, accessToken string) (domain.Claims, error) {
	known := s.keys.loaded.Load()
	claims, refusal := known.codec.Verify(accessToken)
	if refusal == nil || claims.KeyID == "" {
		return claims, refusal
	}
	// Another replica may be signing with a key that this one has yet to load.
	latest, err := s.lookForNewKeys(ctx)
	if err != nil {
		return domain.Claims{}, err
	}
	if latest == known {
		return domain.Claims{}, refusal
	}
	return latest.codec.Verify(accessToken)
}

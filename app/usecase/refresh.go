package usecase

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// spentByTabs stands in for the key of a refresh that asks for more grace. No header can spell it.
const spentByTabs = "spent by tabs"

func (s *service) Refresh(ctx context.Context, req ports.RefreshRequest) (domain.Tokens, error) {
	token, err := domain.ParseRefreshToken(strings.TrimSpace(req.Token), s.refreshMAC)
	if err != nil {
		return domain.Tokens{}, err
	}
	s.Yield()
	key := req.Key
	if req.MinGrace > 0 {
		key = spentByTabs
	}
	rotation := domain.NewRotation(token, key, ports.OriginOf(ctx), s.now(), s.SessionMaxAge)
	standing, err := s.Store.RotateSession(ctx, rotation)
	if errors.Is(err, domain.ErrNotFound) {
		standing, err = s.judgeReuse(ctx, rotation, req.MinGrace)
	}
	if err != nil {
		return domain.Tokens{}, orIfMissing(err, domain.ErrTokenInvalid)
	}
	if !standing.Member.Active() {
		return domain.Tokens{}, domain.ErrTokenInvalid
	}
	return s.issue(ctx, &standing, token.Next())
}

// judgeReuse handles a token that did not rotate. It returns a standing only for a fair retry.
func (s *service) judgeReuse(ctx context.Context, rotation domain.Rotation, minGrace time.Duration) (domain.Standing, error) {
	session, err := s.Store.Session(ctx, rotation.SessionID)
	if err != nil {
		return domain.Standing{}, err
	}
	grace := s.RefreshGrace
	if minGrace > 0 {
		// Only tabs excuse tabs. Otherwise a token stolen from an API client could be replayed in a cookie.
		if session.SpentWith.Equal(rotation.Key) {
			grace = max(grace, minGrace)
		}
		rotation.Key = domain.Digest{}
	}
	switch session.Judge(rotation, grace) {
	case domain.ReuseRetry:
		return s.Store.Standing(ctx, session.ID)
	case domain.ReuseRace:
		return domain.Standing{}, domain.ErrRefreshTokenRotated
	case domain.ReuseTheft:
		// Hanging up must not keep the session alive.
		if err := s.endStolenSession(context.WithoutCancel(ctx), session); err != nil {
			return domain.Standing{}, err
		}
		return domain.Standing{}, domain.ErrTokenInvalid.Because("This refresh token was already spent, so its session has been ended. Sign in again.")
	default:
		return domain.Standing{}, domain.ErrTokenInvalid
	}
}

func (s *service) endStolenSession(ctx context.Context, session domain.Session) error {
	ended := 0
	err := s.withUser(ctx, session.UserID, func(ctx context.Context, m domain.Member) (err error) {
		if ended, err = s.endSessions(ctx, ports.SessionScope{ID: session.ID}); err != nil || ended == 0 {
			return err
		}
		if err := s.record(ctx, anonymous(), domain.TokenReused, m.User, ""); err != nil {
			return err
		}
		return s.notify(ctx, m.User, domain.MailTokenReused)
	})
	if err == nil && ended > 0 {
		s.Observer.TokenTheft()
	}
	return err
}

// issue signs an access token for a session, to go with refresh.
func (s *service) issue(ctx context.Context, standing *domain.Standing, refresh domain.RefreshToken) (domain.Tokens, error) {
	keys, err := s.keysAt(ctx, standing.KeyVersion)
	if err != nil {
		return domain.Tokens{}, err
	}
	now := s.now()
	access, err := keys.codec.Sign(domain.NewClaims(standing.Principal(), keys.ring.Signer(now), now))
	if err != nil {
		return domain.Tokens{}, err
	}
	return domain.Tokens{AccessToken: access, RefreshToken: refresh.Encode(s.refreshMAC), ExpiresIn: domain.AccessTTL}, nil
}

func (s *service) refreshMAC(body []byte) domain.Digest { return s.Vault.MAC("refresh-token", body) }

package usecase

import (
	"context"
	"strconv"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) JWKS(ctx context.Context) ([]byte, error) {
	keys, err := s.currentKeys(ctx)
	if err != nil {
		// No key can change while the database is away, and verifiers that start meanwhile need these.
		keys = s.keys.loaded.Load()
	}
	_, ids := keys.published(s.now())
	return keys.codec.JWKS(ids)
}

func (s *service) Revocations(ctx context.Context, serviceToken string, page domain.Page) (feed ports.FeedPage, err error) {
	if err := s.admitService(serviceToken); err != nil {
		return feed, err
	}
	size, err := page.Size()
	if err != nil {
		return feed, err
	}
	var position int64
	if page.Cursor != "" {
		if position, err = strconv.ParseInt(page.Cursor, 10, 64); err != nil {
			return feed, domain.Invalid("cursor", "must be the next_cursor of an earlier page")
		}
	}
	keys, err := s.currentKeys(ctx)
	if err != nil {
		return feed, err
	}
	now := s.now()
	if feed.Entries, err = s.Store.RevocationsAfter(ctx, position, now, size+1); err != nil {
		return feed, err
	}
	if feed.More = len(feed.Entries) > size; feed.More {
		feed.Entries = feed.Entries[:size]
	}
	if n := len(feed.Entries); n > 0 {
		position = feed.Entries[n-1].Position
	}
	feed.Cursor = strconv.FormatInt(position, 10)
	_, feed.KeyIDs = keys.published(now)
	return feed, nil
}

func (s *service) admitService(token string) error {
	if len(s.ServiceTokens) == 0 {
		return domain.ErrNotFound.Because("The revocation feed is off: the service has no service tokens.")
	}
	offered, known := domain.DigestOf(token), false
	for _, candidate := range s.ServiceTokens {
		known = offered.Equal(domain.DigestOf(candidate)) || known
	}
	if !known {
		return domain.ErrTokenInvalid.Because("The revocation feed needs a service token.")
	}
	return nil
}

package usecase_test

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// keyReads is a store that counts how often it is asked about the signing keys.
type keyReads struct {
	ports.Store
	count atomic.Int64
}

func (s *keyReads) KeyVersion(ctx context.Context) (int64, error) {
	s.count.Add(1)
	return s.Store.KeyVersion(ctx)
}

func (s *keyReads) Keyring(ctx context.Context) (domain.Keyring, int64, error) {
	s.count.Add(1)
	return s.Store.Keyring(ctx)
}

// twoReplicas share a store and the first one's clock.
func twoReplicas(t *testing.T) (a, b *authtest.Service, store *keyReads) {
	t.Parallel()
	opened, err := sqlite.Open(t.Context(), sqlite.Config{Path: filepath.Join(t.TempDir(), "auth.db"), Throwaway: true})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { opened.Close() })
	store = &keyReads{Store: opened}
	shared := func(cfg *app.Config) {
		cfg.Store, cfg.Secret, cfg.PublicURL = store, strings.Repeat("s", 32), "http://localhost"
	}
	a = authtest.New(t, shared)
	return a, authtest.New(t, shared, func(cfg *app.Config) { cfg.Clock = a.Clock }), store
}

func signedBy(token, keyID string) bool {
	header, _ := base64.RawURLEncoding.DecodeString(strings.Split(token, ".")[0])
	return strings.Contains(string(header), keyID)
}

func publishes(t *testing.T, auth *authtest.Service, keyID string) bool {
	t.Helper()
	set, err := auth.JWKS(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return strings.Contains(string(set), keyID)
}

func refreshed(t *testing.T, auth *authtest.Service, tokens domain.Tokens) domain.Tokens {
	t.Helper()
	next, err := auth.Refresh(t.Context(), ports.RefreshRequest{Token: tokens.RefreshToken})
	if err != nil {
		t.Fatal(err)
	}
	return next
}

func TestARotatedKeyIsPublishedBeforeItSignsAndTheOldOneOutlivesItsTokens(t *testing.T) {
	a, b, _ := twoReplicas(t)
	user := a.Customer()
	ring, err := a.RotateKey(t.Context())
	if err != nil || len(ring) != 2 {
		t.Fatalf("%d keys, %v", len(ring), err)
	}
	old, next := ring[0].ID, ring[1].ID

	a.Clock.Advance(domain.KeyLeadTime - time.Second)
	lastOfOld := refreshed(t, b, user.Tokens)
	if !publishes(t, b, next) || !signedBy(lastOfOld.AccessToken, old) {
		t.Fatal("the new key must be published, and the old one still sign")
	}
	a.Clock.Advance(time.Second)
	if !signedBy(refreshed(t, b, lastOfOld).AccessToken, next) {
		t.Error("the new key does not sign after the lead time")
	}
	a.Clock.Advance(domain.AccessTTL - 2*time.Second)
	if _, err := b.Authenticate(t.Context(), lastOfOld.AccessToken); err != nil || !publishes(t, b, old) {
		t.Errorf("the old key went before its last token: %v", err)
	}
	a.Clock.Advance(2 * time.Minute)
	if publishes(t, b, old) {
		t.Error("the old key is still published")
	}
}

func TestARevokedKeyIsRefusedAtOnceOnEveryReplicaAndClientsGoOnByRefreshing(t *testing.T) {
	a, b, _ := twoReplicas(t)
	user := a.Customer()
	if _, err := b.Authenticate(t.Context(), user.AccessToken); err != nil {
		t.Fatal(err)
	}
	ring, err := a.ListKeys(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := a.RevokeKey(t.Context(), ring[0].ID); err != nil {
		t.Fatal(err)
	}
	if _, err := b.Authenticate(t.Context(), user.AccessToken); !errors.Is(err, domain.ErrTokenInvalid) {
		t.Errorf("a token of the revoked key: %v", err)
	}
	if _, err := b.Authenticate(t.Context(), refreshed(t, a, user.Tokens).AccessToken); err != nil || publishes(t, b, ring[0].ID) {
		t.Errorf("after a refresh: %v", err)
	}
}

func TestAnIdleReplicaAcceptsAKeyThatItHasNotLoaded(t *testing.T) {
	a, b, _ := twoReplicas(t)
	ring, err := a.ListKeys(t.Context())
	if err == nil {
		_, err = a.RevokeKey(t.Context(), ring[0].ID)
	}
	if err != nil {
		t.Fatal(err)
	}
	if _, err := b.Authenticate(t.Context(), a.Customer().AccessToken); err != nil {
		t.Error(err)
	}
}

func TestAThousandUnknownKeyIDsCauseOneLookAtTheKeys(t *testing.T) {
	a, _, store := twoReplicas(t)
	_, rest, _ := strings.Cut(a.Customer().AccessToken, ".")
	store.count.Store(0)
	for i := range 1000 {
		header := base64.RawURLEncoding.EncodeToString(fmt.Appendf(nil, `{"alg":"ES256","kid":"unknown-%d"}`, i))
		if _, err := a.Authenticate(t.Context(), header+"."+rest); !errors.Is(err, domain.ErrTokenInvalid) {
			t.Fatalf("got %v", err)
		}
	}
	if reads := store.count.Load(); reads != 1 {
		t.Errorf("%d reads of the keys", reads)
	}
}

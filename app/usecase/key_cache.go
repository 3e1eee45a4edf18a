package usecase

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// lookInterval is how often tokens that name an unknown key may cause a look at the keys' version.
const lookInterval = time.Second

// keySet is the signing keys at one version.
type keySet struct {
	version int64
	ring    domain.Keyring
	codec   ports.TokenCodec
}

// keyCache holds the opened keys. Each standing brings the keys'
// version along, so the cache is never trusted past a change.
type keyCache struct {
	loaded atomic.Pointer[keySet]

	mu       sync.Mutex
	lookedAt time.Time
	lookErr  error
}

func keyPurpose(id string) string { return "signing-key:" + id }

// keysAt returns the keys at version, or later.
func (s *service) keysAt(ctx context.Context, version int64) (*keySet, error) {
	if keys := s.keys.loaded.Load(); keys != nil && keys.version == version {
		return keys, nil
	}
	ring, version, err := s.Store.Keyring(ctx)
	if err != nil {
		return nil, err
	}
	private := make(map[string][]byte, len(ring))
	for _, key := range ring {
		if private[key.ID], err = s.Vault.Open(keyPurpose(key.ID), key.Sealed); err != nil {
			return nil, fmt.Errorf("open signing key %s: %w", key.ID, err)
		}
	}
	codec, err := s.TokenKeys.Load(private)
	if err != nil {
		return nil, err
	}
	keys := &keySet{version: version, ring: ring, codec: codec}
	s.keys.loaded.Store(keys)
	return keys, nil
}

// currentKeys returns the keys as the database has them now.
func (s *service) currentKeys(ctx context.Context) (*keySet, error) {
	version, err := s.Store.KeyVersion(ctx)
	if err != nil {
		return nil, err
	}
	return s.keysAt(ctx, version)
}

// lookForNewKeys is currentKeys for a cause that anyone can forge, and so is rationed.
func (s *service) lookForNewKeys(ctx context.Context) (*keySet, error) {
	s.keys.mu.Lock()
	defer s.keys.mu.Unlock()
	if s.now().Sub(s.keys.lookedAt).Abs() >= lookInterval {
		_, s.keys.lookErr = s.currentKeys(context.WithoutCancel(ctx))
		s.keys.lookedAt = s.now()
	}
	return s.keys.loaded.Load(), s.keys.lookErr
}

// published returns the keys whose tokens are accepted, without their private halves.
func (k *keySet) published(now time.Time) (ring domain.Keyring, ids []string) {
	for _, key := range k.ring {
		if key.Published(now) {
			key.Sealed = nil
			ring, ids = append(ring, key), append(ids, key.ID)
		}
	}
	return ring, ids
}

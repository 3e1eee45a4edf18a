package usecase

import (
	"context"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) ListKeys(ctx context.Context) (domain.Keyring, error) {
	keys, err := s.currentKeys(ctx)
	if err != nil {
		return nil, err
	}
	ring, _ := keys.published(s.now())
	return ring, nil
}

func (s *service) RotateKey(ctx context.Context) (domain.Keyring, error) {
	return s.changeKeys(ctx, func(ctx context.Context, ring domain.Keyring, fresh domain.SigningKey) (domain.Keyring, error) {
		return ring.Rotate(fresh, s.now()), s.record(ctx, operator(), domain.KeyRotated, domain.User{}, fresh.ID)
	})
}

func (s *service) RevokeKey(ctx context.Context, id string) (domain.Keyring, error) {
	return s.changeKeys(ctx, func(ctx context.Context, ring domain.Keyring, fresh domain.SigningKey) (domain.Keyring, error) {
		ring, err := ring.Revoke(id, fresh, s.now())
		if err != nil {
			return nil, err
		}
		return ring, s.record(ctx, operator(), domain.KeyRevoked, domain.User{}, id)
	})
}

// ensureKey loads the keys, and makes the first one in an empty database.
func (s *service) ensureKey(ctx context.Context) error {
	_, err := s.changeKeys(ctx, func(_ context.Context, ring domain.Keyring, fresh domain.SigningKey) (domain.Keyring, error) {
		if len(ring) > 0 {
			return nil, nil
		}
		return ring.Rotate(fresh, s.now()), nil
	})
	return err
}

// changeKeys saves the ring that change returns, unless that is nil. change may use the fresh key.
func (s *service) changeKeys(ctx context.Context, change func(context.Context, domain.Keyring, domain.SigningKey) (domain.Keyring, error)) (domain.Keyring, error) {
	id, private, err := s.TokenKeys.Generate()
	if err != nil {
		return nil, err
	}
	err = s.Store.Transact(ctx, func(ctx context.Context) error {
		if err := s.Store.Lock(ctx, "signing-keys"); err != nil {
			return err
		}
		ring, _, err := s.Store.Keyring(ctx)
		if err != nil {
			return err
		}
		ring, err = change(ctx, ring, domain.SigningKey{ID: id, Sealed: s.Vault.Seal(keyPurpose(id), private)})
		if err != nil || ring == nil {
			return err
		}
		return s.Store.SaveKeyring(ctx, ring)
	})
	if err != nil {
		return nil, err
	}
	return s.ListKeys(ctx)
}

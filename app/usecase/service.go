// Package usecase holds the flows: each loads, asks the domain, and saves.
// Programs get them through package app.
//
// Two kinds of lock order all writes. An address's lock guards who has that
// address. An account's lock guards its users with their sessions, links and
// factors; since all staff share one account, it also guards the last admin.
// An address is locked before any account, and a draft account before a real one.
// Before either, a password guess takes its turn under a lock of the throttle's.
package usecase

import (
	"context"
	"crypto/rand"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// Deps is what the use cases need. Only Webhook, Callback and Yield may be nil.
type Deps struct {
	Store     ports.Store
	Clock     ports.Clock
	Vault     ports.Vault
	Passwords ports.Passwords
	TOTP      ports.TOTP
	TokenKeys ports.TokenKeys
	Composer  ports.Composer
	Mailer    ports.Mailer
	Webhook   ports.EventHandler
	Callback  ports.EventHandler
	Observer  ports.Observer
	Logger    *slog.Logger
	// Yield is called for each good token, so that hashing can make way for such requests.
	Yield func()
}

// Settings is the part of app.Config that the use cases follow, with its defaults filled in.
type Settings struct {
	PortalURL, AdminURL string
	ProductName         string
	PlanTiers           []string
	ServiceTokens       []string
	NoRateLimits        bool
	RefreshGrace        time.Duration
	SessionMaxAge       time.Duration
	AuditRetention      time.Duration
	// QuietTime is the least time that a request takes when its work depends on
	// whether an address is registered.
	QuietTime time.Duration
}

type service struct {
	Deps
	Settings
	keys keyCache
	// lastInLine holds, for each idempotency key in use, a channel that its newest attempt closes.
	lastInLine sync.Map
}

// New makes the first signing key if there is none, and returns the use cases
// with the runner of the tasks that they queue.
func New(ctx context.Context, deps Deps, settings Settings) (ports.UseCases, ports.TaskRunner, error) {
	s := &service{Deps: deps, Settings: settings}
	if s.Yield == nil {
		s.Yield = func() {}
	}
	if err := s.noteHashClass(ctx, ""); err != nil {
		return ports.UseCases{}, nil, err
	}
	if err := s.ensureKey(ctx); err != nil {
		return ports.UseCases{}, nil, err
	}
	return ports.UseCases{
		Authenticator: s, Signups: s, SignIns: s, Sessions: s, Credentials: s, Colleagues: s, Topups: s, Idempotency: s,
		Enrolments: s, Directory: s, Moderation: s, Staffing: s, AuditLog: s, Deliveries: s, Issuer: s, Operator: s,
		Transfers: s,
	}, s, nil
}

// now is as exact as a store keeps it, so that the domain and SQL agree on every edge.
func (s *service) now() time.Time { return s.Clock.Now().UTC().Truncate(time.Microsecond) }

// newID returns an id that sorts by time, which keeps indexes compact.
func newID() uuid.UUID { return uuid.Must(uuid.NewV7()) }

// newToken returns 130 random bits as text.
func newToken() string { return rand.Text() }

// orIfMissing turns a failed lookup into the refusal that its flow gives.
func orIfMissing(err, refusal error) error {
	if errors.Is(err, domain.ErrNotFound) {
		return refusal
	}
	return err
}

// pause waits by the real clock, for d or until ctx ends.
func pause(ctx context.Context, d time.Duration) {
	if d <= 0 {
		return
	}
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
}

// quietly runs fn, and returns no sooner than QuietTime.
func (s *service) quietly(ctx context.Context, fn func(context.Context) error) error {
	began := time.Now()
	err := s.Store.Transact(ctx, fn)
	pause(ctx, s.QuietTime-time.Since(began))
	return err
}

func mapList[From, To any](list domain.List[From], convert func(From) To) domain.List[To] {
	items := make([]To, len(list.Items))
	for i, item := range list.Items {
		items[i] = convert(item)
	}
	return domain.List[To]{Items: items, Next: list.Next}
}

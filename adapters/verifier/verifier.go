// Package verifier checks access tokens in a process that has only the
// service's URL and a service token, and still sees sign-outs.
//
// It holds the published keys and follows the revocation feed, so a request
// costs no network call, and a sign-out, a disabled user, a change of role or a
// revoked key takes effect within a second. It imports neither Gin nor a
// database driver. Give a [Verifier] to the middleware of httpauth or ginauth.
package verifier

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/internal/accesstoken"
	"github.com/codus-nullus/pbx-auth/adapters/internal/remote"
	"github.com/codus-nullus/pbx-auth/domain"
)

var (
	errSilent = domain.ErrUnavailable.Because("The auth service is not answering, so sign-outs cannot be seen. Try again.")
	errNoKey  = domain.ErrUnavailable.Because("The token's signing key cannot be looked up right now. Try again.")
	errClosed = domain.ErrUnavailable.Because("The token verifier is closed.")
)

// Verifier is a ports.Authenticator. It is safe for concurrent use.
type Verifier struct {
	cfg     Config
	now     func() time.Time
	format  *accesstoken.Format
	view    atomic.Pointer[view]
	revoked *revocations
	// cursor belongs to whoever syncs: New, and then the follower.
	cursor string

	// hurried takes a channel for the follower to close after an extra sync.
	hurried chan chan struct{}
	mu      sync.Mutex
	extra   chan struct{}
	extraAt time.Time

	stop    func()
	stopped chan struct{}
}

// view is what the last sync left. It is never changed, only replaced.
type view struct {
	keys accesstoken.Keys
	// listed names the published keys, loaded or not.
	listed []string
	// heardAt is when the last request was sent whose answer was the feed's end.
	heardAt time.Time
	failing bool
	closed  bool
}

// New loads the keys and every unexpired revocation, and then follows the feed
// until [Verifier.Close]. ctx bounds only the loading. When the service cannot
// be reached the error is [domain.ErrUnavailable].
func New(ctx context.Context, cfg Config) (*Verifier, error) {
	cfg, err := cfg.resolve()
	if err != nil {
		return nil, fmt.Errorf("verifier: %w", err)
	}
	release := func() {}
	if cfg.HTTPClient == nil {
		cfg.HTTPClient = remote.NewHTTPClient()
		release = cfg.HTTPClient.CloseIdleConnections
	}
	v := &Verifier{
		cfg: cfg, now: remote.Now(cfg.Clock), format: accesstoken.NewFormat(cfg.Issuer, cfg.Audience, cfg.CacheSize),
		revoked: newRevocations(), hurried: make(chan chan struct{}, 1), stopped: make(chan struct{}),
	}
	v.view.Store(&view{})
	if err := v.sync(ctx, loadTimeout); err != nil {
		release()
		return nil, fmt.Errorf("verifier: %w", err)
	}
	ctx, v.stop = context.WithCancel(context.WithoutCancel(ctx))
	go func() {
		defer close(v.stopped)
		v.follow(ctx)
		v.change(func(next *view) { next.closed = true })
		release()
	}()
	return v, nil
}

// Authenticate returns who the token speaks for. The error is
// [domain.ErrTokenExpired], [domain.ErrTokenInvalid] or, when it cannot tell,
// [domain.ErrUnavailable].
func (v *Verifier) Authenticate(ctx context.Context, accessToken string) (domain.Principal, error) {
	p, doubt, err := v.judge(accessToken)
	if doubt {
		if v.hurry(ctx) != nil {
			return domain.Principal{}, domain.ErrUnavailable
		}
		p, _, err = v.judge(accessToken)
	}
	return p, err
}

// judge goes by what is known now. With doubt, a sync might change its refusal.
func (v *Verifier) judge(token string) (p domain.Principal, doubt bool, err error) {
	known := v.view.Load()
	if known.closed {
		return p, false, errClosed
	}
	claims, err := v.format.Verify(token, known.keys)
	if err != nil {
		unknownKey := claims.KeyID != ""
		if unknownKey && (known.failing || slices.Contains(known.listed, claims.KeyID)) {
			err = errNoKey
		}
		return p, unknownKey, err
	}
	now := v.now()
	if err := claims.Check(now); err != nil {
		return p, false, err
	}
	if v.revoked.refuses(&claims.Principal, now) {
		return p, false, domain.ErrTokenInvalid
	}
	if now.Sub(known.heardAt) > v.cfg.MaxSilence && !v.cfg.FailOpen {
		// If no sync has failed, it is this process that was paused, or its clock that was moved.
		return p, !known.failing, errSilent
	}
	return claims.Principal, false, nil
}

// Close stops following the feed, and leaves no goroutine. From then on every
// token gets [domain.ErrUnavailable]. The error is always nil.
func (v *Verifier) Close() error {
	v.stop()
	<-v.stopped
	return nil
}

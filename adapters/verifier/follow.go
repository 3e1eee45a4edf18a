package verifier

import (
	"context"
	"time"
)

const (
	pollEvery = 250 * time.Millisecond
	// pollTimeout is short, so that a dead connection is soon given up for a new one.
	pollTimeout = 2 * time.Second
	loadTimeout = 10 * time.Second
	// hurryEvery rations extra syncs, since anyone can forge their cause.
	hurryEvery = 3 * time.Second
)

// follow syncs until ctx ends.
func (v *Verifier) follow(ctx context.Context) {
	ticker := time.NewTicker(pollEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			v.poll(ctx)
		case done := <-v.hurried:
			v.poll(ctx)
			close(done)
		}
	}
}

func (v *Verifier) poll(ctx context.Context) {
	err := v.sync(ctx, pollTimeout)
	v.revoked.prune(v.now())
	if failing := err != nil; ctx.Err() == nil && failing != v.view.Load().failing {
		v.change(func(next *view) { next.failing = failing })
		if failing {
			v.cfg.Logger.Warn("the token verifier has lost the auth service", "error", err)
		} else {
			v.cfg.Logger.Info("the token verifier has caught up with the auth service")
		}
	}
}

// hurry waits for an extra sync: the one under way, or a new one if the ration allows.
func (v *Verifier) hurry(ctx context.Context) error {
	v.mu.Lock()
	if now := v.now(); v.extra == nil || now.Sub(v.extraAt).Abs() >= hurryEvery {
		done := make(chan struct{})
		select {
		case v.hurried <- done:
			v.extra, v.extraAt = done, now
		default: // The last one has yet to begin, so it will do.
		}
	}
	done := v.extra
	v.mu.Unlock()
	select {
	case <-done:
	case <-v.stopped:
	case <-ctx.Done():
		return ctx.Err()
	}
	return nil
}

// change replaces the view. Only whoever syncs calls it.
func (v *Verifier) change(edit func(next *view)) {
	next := *v.view.Load()
	edit(&next)
	v.view.Store(&next)
}

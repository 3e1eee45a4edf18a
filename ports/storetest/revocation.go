package storetest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newRevocations(n int) []domain.Revocation {
	entries := make([]domain.Revocation, n)
	for i := range entries {
		entries[i] = domain.RevokeSession(uuid.New(), at(0))
	}
	return entries
}

// follower reads the feed as a remote verifier does: never going back.
type follower struct {
	f        *fixture
	position int64
	// seen has its positions zeroed, since those are the store's to choose.
	seen []domain.Revocation
}

// follow returns a follower that is past all that the feed holds.
func (f *fixture) follow() *follower {
	f.Helper()
	r := &follower{f: f}
	f.must(r.catchUp())
	r.seen = nil
	return r
}

func (r *follower) catchUp() error {
	for {
		entries, err := r.f.store.RevocationsAfter(r.f.ctx, r.position, at(0), 100)
		if err != nil || len(entries) == 0 {
			return err
		}
		for _, entry := range entries {
			if entry.Position <= r.position {
				return fmt.Errorf("position %d came after %d", entry.Position, r.position)
			}
			r.position, entry.Position = entry.Position, 0
			r.seen = append(r.seen, entry)
		}
	}
}

func revocationStore(g *group) {
	g.check("every field is kept, in the order added", func(f *fixture) {
		reader := f.follow()
		user := domain.User{ID: uuid.New(), Role: domain.RoleSupport}
		promoted := domain.User{ID: user.ID, Role: domain.RoleAdmin}
		batches := [][]domain.Revocation{{domain.RevokeRole(user, at(tick)), domain.RevokeRole(promoted, at(0))}, nil, newRevocations(250)}
		want := slices.Concat(batches...)
		for _, batch := range batches {
			f.must(f.store.AddRevocations(f.ctx, batch))
		}
		f.must(reader.catchUp())
		sameItems(f, reader.seen, want...)
	})

	g.check("a read holds up to its limit of unexpired entries", func(f *fixture) {
		start, entries := f.follow().position, newRevocations(4)
		entries[0].ExpiresAt, entries[2].ExpiresAt = at(time.Second), at(time.Second)
		f.must(f.store.AddRevocations(f.ctx, entries))
		all := got(f.store.RevocationsAfter(f.ctx, start, at(time.Second-tick), 10)).value(f)
		if len(all) != len(entries) {
			f.Fatalf("got %d entries of %d", len(all), len(entries))
		}
		got(f.store.RevocationsAfter(f.ctx, start, at(0), 3)).is(f, all[:3])
		got(f.store.RevocationsAfter(f.ctx, start, at(time.Second), 2)).is(f, []domain.Revocation{all[1], all[3]})
	})

	g.check("an entry that began first and commits last is not missed", func(f *fixture) {
		reader, slow, quick := f.follow(), newRevocations(1), newRevocations(1)
		want := slices.Concat(slow, quick)
		f.must(f.during(func(ctx context.Context) {
			f.must(f.store.AddRevocations(ctx, slow))
			f.must(f.flush(ctx))
		}, nil, func() error { return errors.Join(f.store.AddRevocations(f.ctx, quick), reader.catchUp()) }))
		f.must(reader.catchUp())
		sameSet(f, reader.seen, want...)
	})

	g.check("a follower gets each committed entry once while many write and some roll back", func(f *fixture) {
		reader := f.follow()
		committed := make([][]domain.Revocation, 2*crowd)
		f.meanwhile(func() {
			race(len(committed), func(i int) error {
				entries, outcome := newRevocations(2), errOnPurpose
				if i%4 > 0 {
					committed[i], outcome = slices.Clone(entries), nil
				}
				f.wantErr(f.store.Transact(f.ctx, func(ctx context.Context) error {
					return errors.Join(f.store.AddRevocations(ctx, entries), f.flush(ctx), outcome)
				}), outcome)
				return nil
			})
		}, reader.catchUp)
		sameSet(f, reader.seen, slices.Concat(committed...)...)
	})

	g.check("positions go on rising after a sweep has emptied the feed", func(f *fixture) {
		f.must(f.store.AddRevocations(f.ctx, newRevocations(3)))
		reader := f.follow()
		f.sweep(cutoffsAt(at(year)))
		sameItems(f, got(f.store.RevocationsAfter(f.ctx, 0, at(0), 1)).value(f))
		f.must(f.store.AddRevocations(f.ctx, newRevocations(1)))
		f.must(reader.catchUp())
		same(f, len(reader.seen), 1)
	})
}

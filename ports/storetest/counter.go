package storetest

import (
	"errors"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (f *fixture) wantCounter(key domain.Digest, want domain.Counter) {
	f.Helper()
	got(f.store.Counters(f.ctx, []domain.Digest{key})).is(f, []domain.Counter{want})
}

func counterStore(g *group) {
	g.check("Count agrees with Counter.Add", func(f *fixture) {
		var (
			key  = newDigest()
			want domain.Counter
		)
		for _, attempt := range []struct{ now, window time.Duration }{
			{0, time.Minute},
			{-time.Second, time.Minute},
			{time.Minute - tick, time.Hour},
			{time.Minute, time.Hour},
			{time.Hour, time.Second},
			{year, tick},
			{year + tick, tick},
		} {
			want.Add(attempt.window, at(attempt.now))
			got(f.store.Count(f.ctx, key, attempt.window, at(attempt.now))).is(f, want)
			f.wantCounter(key, want)
		}
	})

	g.check("attempts at once each get a count of their own, in a first window and in the next", func(f *fixture) {
		key := newDigest()
		for _, now := range []time.Time{at(0), at(time.Minute)} {
			counts, want := make([]domain.Counter, crowd), make([]domain.Counter, crowd)
			f.must(errors.Join(race(crowd, func(i int) (err error) {
				want[i] = domain.Counter{Count: i + 1, Until: now.Add(time.Minute)}
				counts[i], err = f.store.Count(f.ctx, key, time.Minute, now)
				return err
			})...))
			sameSet(f, counts, want...)
		}
	})

	g.check("counters come in the order of their keys, with zero for an unknown one", func(f *fixture) {
		a, b := newDigest(), newDigest()
		ofA, ofB := got(f.store.Count(f.ctx, a, time.Hour, at(0))).value(f), got(f.store.Count(f.ctx, b, day, at(0))).value(f)
		got(f.store.Counters(f.ctx, []domain.Digest{b, newDigest(), a, b})).is(f, []domain.Counter{ofB, {}, ofA, ofB})
		sameItems(f, got(f.store.Counters(f.ctx, nil)).value(f))
	})

	g.check("a counter can be set, counted on from, and deleted", func(f *fixture) {
		key, other := newDigest(), newDigest()
		kept := got(f.store.Count(f.ctx, other, day, at(0))).value(f)
		for _, counter := range []domain.Counter{{Count: 7, Until: at(day)}, {}, {Until: at(time.Hour)}} {
			f.must(f.store.SetCounter(f.ctx, key, counter))
			f.wantCounter(key, counter)
			counter.Add(time.Minute, at(0))
			got(f.store.Count(f.ctx, key, time.Minute, at(0))).is(f, counter)
		}
		for range 2 {
			f.must(f.store.DeleteCounter(f.ctx, key))
			f.wantCounter(key, domain.Counter{})
		}
		f.wantCounter(other, kept)
	})
}

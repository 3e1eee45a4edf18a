package storetest

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newRecord(user uuid.UUID) domain.IdempotencyRecord {
	return domain.IdempotencyRecord{
		Request:     domain.KeyedRequest{UserID: user, Key: "key-" + uuid.NewString(), Fingerprint: newDigest()},
		OperationID: uuid.New(), Answer: binary("answer"), Holder: uuid.New(), LeaseUntil: at(time.Minute), ExpiresAt: at(day),
	}
}

// holding saves record under its key, and goes on with then before letting go.
func (f *fixture) holding(ctx context.Context, record domain.IdempotencyRecord, then func(context.Context) error) error {
	return f.store.HoldKey(ctx, record.Request.UserID, record.Request.Key, func(ctx context.Context, _ domain.IdempotencyRecord) error {
		if err := f.store.SaveRecord(ctx, record); err != nil {
			return err
		}
		return then(ctx)
	})
}

func (f *fixture) saveRecord(ctx context.Context, record domain.IdempotencyRecord) error {
	return f.holding(ctx, record, func(context.Context) error { return nil })
}

func (f *fixture) record(ctx context.Context, req domain.KeyedRequest) (found domain.IdempotencyRecord, err error) {
	err = f.store.HoldKey(ctx, req.UserID, req.Key, func(_ context.Context, record domain.IdempotencyRecord) error {
		found = record
		return nil
	})
	return found, err
}

func idempotencyStore(g *group) {
	g.check("every field is kept, and saving again replaces it", func(f *fixture) {
		full := newRecord(f.addMember().User.ID)
		got(f.record(f.ctx, full.Request)).is(f, domain.IdempotencyRecord{})
		bare, large := domain.IdempotencyRecord{Request: full.Request, ExpiresAt: at(tick)}, full
		bare.Request.Fingerprint, large.Answer = newDigest(), bytes.Repeat(full.Answer, 100_000)
		for _, record := range []domain.IdempotencyRecord{full, bare, large} {
			f.must(f.saveRecord(f.ctx, record))
			got(f.record(f.ctx, record.Request)).is(f, record)
		}
	})

	g.check("a key is exact, and belongs to its user", func(f *fixture) {
		var records []domain.IdempotencyRecord
		for _, user := range []uuid.UUID{f.addMember().User.ID, f.addMember().User.ID} {
			for _, key := range []string{"key", "KEY", "k_y", "%", `'"\`, "1", "01", strings.Repeat("k", 254), strings.Repeat("k", 255)} {
				record := newRecord(user)
				record.Request.Key = key
				got(f.record(f.ctx, record.Request)).is(f, domain.IdempotencyRecord{})
				f.must(f.saveRecord(f.ctx, record))
				records = append(records, record)
			}
		}
		for _, record := range records {
			got(f.record(f.ctx, record.Request)).is(f, record)
		}
	})

	g.check("a failure or a panic undoes the work with the record, and frees the key", func(f *fixture) {
		record, account := newRecord(f.addMember().User.ID), newAccount()
		f.wantErr(f.holding(f.ctx, record, f.saving(account, errOnPurpose)), errOnPurpose)
		recovered, _ := panicOf(func() error {
			return f.holding(f.ctx, record, func(ctx context.Context) error { panic(f.saving(account, errOnPurpose)(ctx)) })
		})
		if recovered == nil {
			f.Error("the panic did not reach the caller")
		}
		f.wantUndone(account)
		got(f.record(f.ctx, record.Request)).is(f, domain.IdempotencyRecord{})
		f.must(f.holding(f.ctx, record, f.saving(account, nil)))
		f.wantSaved(account)
	})

	exclusion(g)
}

func exclusion(g *group) {
	g.check("a held key is refused without waiting, whether or not it has a record", func(f *fixture) {
		record := newRecord(f.addMember().User.ID)
		for range 2 {
			// A store that waited would wait for this very transaction.
			f.must(f.holding(f.ctx, record, func(context.Context) error {
				for range 2 {
					got(f.record(f.ctx, record.Request)).fails(f, domain.ErrInProgress)
				}
				return nil
			}))
		}
	})

	g.check("a held key does not refuse another key or another user", func(f *fixture) {
		record := newRecord(f.addMember().User.ID)
		for _, other := range []domain.KeyedRequest{{UserID: record.Request.UserID, Key: "other"}, {UserID: f.addMember().User.ID, Key: record.Request.Key}} {
			var wait func() error
			f.must(f.holding(f.ctx, record, func(context.Context) error {
				_, wait = overtake(func() error { return got(f.record(f.ctx, other)).err })
				return nil
			}))
			f.must(wait())
		}
	})

	g.check("a key taken within a transaction does not look free before that ends", func(f *fixture) {
		record := newRecord(f.addMember().User.ID)
		var seen domain.IdempotencyRecord
		err := f.during(func(ctx context.Context) { f.must(f.saveRecord(ctx, record)) }, nil, func() (err error) {
			seen, err = f.record(f.ctx, record.Request)
			return err
		})
		if !errors.Is(err, domain.ErrInProgress) {
			got(seen, err).is(f, record)
		}
	})

	g.check("in a race each holder sees what the one before it saved", func(f *fixture) {
		want := newRecord(f.addMember().User.ID)
		extend := func(ctx context.Context, seen domain.IdempotencyRecord) error {
			next := want
			next.Answer = append(bytes.Clone(seen.Answer), '.')
			return f.store.SaveRecord(ctx, next)
		}
		f.must(errors.Join(race(crowd, func(int) error {
			for {
				if err := f.store.HoldKey(f.ctx, want.Request.UserID, want.Request.Key, extend); !errors.Is(err, domain.ErrInProgress) || f.ctx.Err() != nil {
					return err
				}
				time.Sleep(time.Millisecond)
			}
		})...))
		same(f, len(got(f.record(f.ctx, want.Request)).value(f).Answer), crowd)
	})
}

package postgres_test

import (
	"context"
	"errors"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/codus-nullus/pbx-auth/adapters/postgres"
	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
)

func TestAHostsSavepointSurvivesAnEarlierNestedTransaction(t *testing.T) {
	store, err := postgres.Open(t.Context(), postgres.Config{Pool: pgtest.Pool(t)})
	if err != nil {
		t.Fatal(err)
	}
	defer store.Close()
	for _, outcome := range []error{nil, errors.New("failed on purpose")} {
		err := store.Transact(t.Context(), func(ctx context.Context) error {
			tx, err := postgres.Tx(ctx)
			if err != nil {
				return err
			}
			if err := store.Transact(ctx, func(ctx context.Context) error { return errors.Join(store.Ping(ctx), outcome) }); !errors.Is(err, outcome) {
				return err
			}
			return pgx.BeginFunc(ctx, tx, func(pgx.Tx) error { return store.Ping(ctx) })
		})
		if err != nil {
			t.Errorf("after a nested transaction that ended with %v: %v", outcome, err)
		}
	}
}

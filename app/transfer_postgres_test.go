package app_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/adapters/postgres"
	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

func TestAnImportIntoTablesKnownToBeSmallDoesNotRereadThem(t *testing.T) {
	t.Parallel()
	const rows = 3000
	pool := pgtest.Pool(t)
	store, err := postgres.Open(t.Context(), postgres.Config{Pool: pool})
	if err != nil {
		t.Fatal(err)
	}
	m := mover{Service: authtest.New(t, func(cfg *app.Config) { cfg.Store = store }), t: t}
	_, err = pool.Exec(t.Context(), `VACUUM ANALYZE pbx_auth.users, pbx_auth.accounts`)
	m.succeeds(err)
	var file strings.Builder
	file.WriteString(everyColumn)
	for i := range rows {
		fmt.Fprintf(&file, "user%d@example.com,Example,LT,starter,,%s,%[2]s\n", i, numbered(i))
	}
	var read int
	m.succeeds(store.Transact(t.Context(), func(ctx context.Context) error {
		if _, err := m.ImportFile(ctx, strings.NewReader(file.String()), app.ImportOptions{}); err != nil {
			return err
		}
		tx, err := postgres.Tx(ctx)
		if err != nil {
			return err
		}
		return tx.QueryRow(ctx, `SELECT sum(pg_stat_get_xact_tuples_returned(oid))::bigint FROM pg_class
			WHERE relnamespace = 'pbx_auth'::regnamespace`).Scan(&read)
	}))
	if read < rows || read > 20*rows {
		t.Errorf("PostgreSQL read %d rows to add %d", read, rows)
	}
}

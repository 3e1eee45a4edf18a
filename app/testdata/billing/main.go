// Command billing is a small service in a module of its own. It checks tokens
// with the verifier, and keeps its idempotency keys in its own database.
//
// It listens on the socket that it inherits as descriptor 3, so that a restart keeps its address.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"

	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/adapters/postgres"
	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/adapters/verifier"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/ports"
)

func main() {
	ctx := context.Background()
	store := must(openStore(ctx, os.Getenv("DATABASE_URL")))
	check(store.Transact(ctx, func(ctx context.Context) error {
		return exec(ctx, `CREATE TABLE IF NOT EXISTS charges (id text)`)
	}))
	keys := must(app.New(ctx, app.Config{Store: store, Secret: os.Getenv("SECRET")}))
	tokens := must(verifier.New(ctx, verifier.Config{Issuer: os.Getenv("AUTH_URL"), ServiceToken: os.Getenv("SERVICE_TOKEN")}))

	mux := http.NewServeMux()
	mux.Handle("GET /whoami", handler(func(ctx context.Context) (any, error) {
		caller, _ := httpauth.Principal(ctx)
		return caller.UserID, nil
	}))
	mux.Handle("GET /charges", handler(func(ctx context.Context) (any, error) { return countCharges(ctx, store) }))
	mux.Handle("POST /transaction", httpauth.Idempotent(keys)(handler(func(ctx context.Context) (any, error) {
		id, _ := httpauth.OperationID(ctx)
		return id, errors.Join(exec(ctx, `INSERT INTO charges VALUES ($1)`, id.String()), callProcessor(id))
	})))
	mux.Handle("POST /lease", httpauth.IdempotentWithLease(keys)(handler(func(ctx context.Context) (any, error) {
		id, _ := httpauth.OperationID(ctx)
		return id, callProcessor(id)
	})))
	log.Fatal(http.Serve(must(net.FileListener(os.NewFile(3, "listener"))), httpauth.Authenticate(tokens)(mux)))
}

type handler func(context.Context) (any, error)

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if answer, err := h(r.Context()); err != nil {
		httpauth.WriteError(w, err)
	} else {
		fmt.Fprint(w, answer)
	}
}

func callProcessor(key fmt.Stringer) error {
	resp, err := http.Post(os.Getenv("PROCESSOR_URL")+"/"+key.String(), "", nil)
	if err != nil {
		return err
	}
	return resp.Body.Close()
}

func openStore(ctx context.Context, url string) (ports.Store, error) {
	if url == "" {
		return sqlite.Open(ctx, sqlite.Config{Path: "billing.db"})
	}
	return postgres.Open(ctx, postgres.Config{URL: url, Schema: "billing_keys"})
}

func exec(ctx context.Context, query string, args ...any) error {
	if tx, err := postgres.Tx(ctx); err == nil {
		_, err = tx.Exec(ctx, query, args...)
		return err
	}
	tx, err := sqlite.Tx(ctx)
	if err == nil {
		_, err = tx.ExecContext(ctx, query, args...)
	}
	return err
}

func countCharges(ctx context.Context, store ports.Store) (n int, err error) {
	const query = `SELECT count(*) FROM charges`
	err = store.Transact(ctx, func(ctx context.Context) error {
		if tx, err := postgres.Tx(ctx); err == nil {
			return tx.QueryRow(ctx, query).Scan(&n)
		}
		tx, err := sqlite.Tx(ctx)
		if err != nil {
			return err
		}
		return tx.QueryRowContext(ctx, query).Scan(&n)
	})
	return n, err
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

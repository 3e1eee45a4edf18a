package app_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"

	"github.com/codus-nullus/pbx-auth/adapters/httpauth"
	"github.com/codus-nullus/pbx-auth/adapters/sqlite"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

// Each request is sent twice, and each handler runs once.
func Example_idempotency() {
	t := &exampleT{}
	defer t.end()
	auth, mux := authtest.New(t), http.NewServeMux()

	// The row and the answer are committed together, or not at all.
	mux.Handle("POST /invoices", httpauth.Idempotent(auth)(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var number int
		tx, err := sqlite.Tx(r.Context()) // On PostgreSQL, postgres.Tx gives a pgx.Tx.
		if err == nil {
			err = tx.QueryRowContext(r.Context(), `CREATE TABLE IF NOT EXISTS invoices (number INTEGER PRIMARY KEY);
				INSERT INTO invoices DEFAULT VALUES RETURNING number`).Scan(&number)
		}
		if err != nil {
			httpauth.WriteError(w, err) // A 500, which rolls back.
			return
		}
		fmt.Fprint(w, "invoice ", number)
	})))

	// An effect elsewhere cannot be rolled back, so the processor gets a key that every attempt shares.
	charges := map[string]bool{}
	mux.Handle("POST /charges", httpauth.IdempotentWithLease(auth)(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		key, _ := httpauth.OperationID(r.Context())
		charges[key.String()] = true
		fmt.Fprint(w, "charge ", len(charges))
	})))

	routes, user := httpauth.Authenticate(auth)(mux), auth.Customer()
	for _, path := range []string{"/invoices", "/invoices", "/charges", "/charges"} {
		w, r := httptest.NewRecorder(), user.Authorize(httptest.NewRequest(http.MethodPost, path, nil))
		r.Header.Set("Idempotency-Key", "order-17"+path)
		routes.ServeHTTP(w, r)
		fmt.Println(w.Body, w.Header()["Idempotent-Replayed"])
	}
	// Output:
	// invoice 1 []
	// invoice 1 [true]
	// charge 1 []
	// charge 1 [true]
}

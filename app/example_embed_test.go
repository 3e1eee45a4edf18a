package app_test

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/domain"
)

// A host embeds the whole service under a path of its choice, with its own mailer.
func Example_embed() {
	t, ctx, inbox := &exampleT{}, context.Background(), make(exampleInbox)
	defer t.end()

	auth, err := app.New(ctx, app.Config{
		PublicURL: "http://localhost:3000/auth",
		DataDir:   t.TempDir(), // Or Pool and Secret, for PostgreSQL.
		Mailer:    inbox,
		Logger:    slog.New(slog.DiscardHandler),
	})
	if err != nil {
		panic(err)
	}
	defer auth.Close()
	if err := auth.Start(ctx); err != nil {
		panic(err)
	}
	mux := http.NewServeMux()
	mux.Handle("/auth/", auth.Handler())

	w := httptest.NewRecorder()
	mux.ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/auth/readyz", nil))
	fmt.Print(w.Body)

	// Every use case is also a Go call.
	if _, err := auth.SignUp(ctx, "owner@example.com", domain.Company{Name: "Acme Ltd", Country: "LT", PlanTier: "starter"}); err != nil {
		panic(err)
	}
	fmt.Println("mail to", (<-inbox).To)
	// Output:
	// {"status":"ok"}
	// mail to owner@example.com
}

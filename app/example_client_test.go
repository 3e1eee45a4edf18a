package app_test

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/client"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

// A session refreshes by itself, and a top-up is safe to retry.
func Example_client() {
	t, ctx := &exampleT{}, context.Background()
	defer t.end()
	auth := authtest.New(t)
	user := auth.Customer()

	api, err := client.New(client.Config{URL: auth.URL})
	if err != nil {
		panic(err)
	}
	_, err = api.SignIn(ctx, user.Email, "not the password")
	fmt.Println("refused:", errors.Is(err, domain.ErrInvalidCredentials))

	session, err := api.SignIn(ctx, user.Email, user.Password)
	if err != nil {
		panic(err)
	}
	session.OnRefresh(func(client.Tokens) { fmt.Println("new tokens to save") })
	auth.Clock.Advance(time.Hour)

	topup, err := session.RequestTopup(ctx, domain.Payment{AmountMinor: 5000, Currency: "EUR"}, "order-17")
	fmt.Println(topup.Status, topup.AmountMinor, err)
	// Output:
	// refused: true
	// new tokens to save
	// requested 5000 <nil>
}

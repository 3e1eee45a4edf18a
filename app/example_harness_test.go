package app_test

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

// One call gives a test the whole service, with users, mail, TOTP codes and a clock.
func Example_testHarness() {
	t, ctx := &exampleT{}, context.Background()
	defer t.end()

	auth := authtest.New(t)
	customer, admin := auth.Customer(), auth.Admin()
	fmt.Println(customer.Principal.Roles, "was mailed at", auth.Mails()[0].To)

	challenge, _ := auth.AdminSignIn(ctx, admin.Email, admin.Password)
	tokens, err := auth.AnswerChallenge(ctx, challenge, auth.Code(admin))
	fmt.Println(tokens.ExpiresIn, err)

	auth.Clock.Advance(15 * time.Minute)
	_, err = auth.Authenticate(ctx, customer.AccessToken)
	fmt.Println("expired:", errors.Is(err, domain.ErrTokenExpired))
	// Output:
	// [customer] was mailed at customer1@example.com
	// 15m0s <nil>
	// expired: true
}

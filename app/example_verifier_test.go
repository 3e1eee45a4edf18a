package app_test

import (
	"context"
	"fmt"
	"time"

	"github.com/codus-nullus/pbx-auth/adapters/verifier"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

// A service that knows only a URL and a service token checks tokens by itself, and still sees a sign-out.
func Example_verifyInAnotherProcess() {
	t, ctx := &exampleT{}, context.Background()
	defer t.end()
	auth := authtest.New(t)
	user := auth.Customer()

	tokens, err := verifier.New(ctx, verifier.Config{Issuer: auth.URL, ServiceToken: authtest.ServiceToken})
	if err != nil {
		panic(err)
	}
	defer tokens.Close()

	caller, err := tokens.Authenticate(ctx, user.AccessToken) // Or httpauth.Authenticate(tokens).
	fmt.Println(caller.Roles, err)

	if err := auth.SignOut(ctx, caller); err != nil {
		panic(err)
	}
	for deadline := time.Now().Add(time.Minute); err == nil && time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		_, err = tokens.Authenticate(ctx, user.AccessToken)
	}
	fmt.Println(err)
	// Output:
	// [customer] <nil>
	// auth.token_invalid: The token is missing, altered or revoked.
}

package verifier_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"encoding/base64"
	"encoding/json"
	"errors"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"go.uber.org/goleak"

	"github.com/codus-nullus/pbx-auth/adapters/verifier"
	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func follow(t *testing.T, auth *authtest.Service) *verifier.Verifier {
	t.Helper()
	v, err := verifier.New(t.Context(), verifier.Config{Issuer: auth.URL + "/", ServiceToken: authtest.ServiceToken, Clock: auth.Clock})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { v.Close() })
	return v
}

func TestWhatTheServiceRevokesIsRefused(t *testing.T) {
	t.Parallel()
	auth, ctx := authtest.New(t), t.Context()
	v, admin := follow(t, auth), auth.Admin()
	for _, step := range []struct {
		name   string
		user   authtest.User
		revoke func(domain.Principal) error
	}{
		{"sign-out", auth.Customer(), func(p domain.Principal) error { return auth.SignOut(ctx, p) }},
		{"disabled user", auth.Customer(), func(p domain.Principal) error { return auth.DisableUser(ctx, admin.Principal, p.UserID) }},
		{"suspended account", auth.Customer(), func(p domain.Principal) error { return auth.SuspendAccount(ctx, admin.Principal, p.AccountID) }},
		{"new role", auth.Admin(), func(p domain.Principal) error {
			return auth.ChangeRole(ctx, admin.Principal, p.UserID, domain.RoleSupport)
		}},
		{"revoked key", auth.Customer(), func(domain.Principal) error {
			keys, err := auth.ListKeys(ctx)
			if err == nil {
				_, err = auth.RevokeKey(ctx, keys[0].ID)
			}
			return err
		}},
	} {
		if p, err := v.Authenticate(ctx, step.user.AccessToken); err != nil || !reflect.DeepEqual(p, step.user.Principal) {
			t.Fatalf("before %s: %+v, %v", step.name, p, err)
		}
		if err := step.revoke(step.user.Principal); err != nil {
			t.Fatal(err)
		}
		if _, err := follow(t, auth).Authenticate(ctx, step.user.AccessToken); !errors.Is(err, domain.ErrTokenInvalid) {
			t.Errorf("a verifier started after %s: %v", step.name, err)
		}
		for deadline := time.Now().Add(time.Minute); ; time.Sleep(5 * time.Millisecond) {
			if _, err := v.Authenticate(ctx, step.user.AccessToken); errors.Is(err, domain.ErrTokenInvalid) {
				break
			} else if time.Now().After(deadline) {
				t.Fatalf("after %s: %v", step.name, err)
			}
		}
	}
}

func TestMovingTheClockIsNotAnOutage(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	v, user := follow(t, auth), auth.Customer()
	auth.Clock.Advance(10 * time.Minute)
	if _, err := v.Authenticate(t.Context(), user.AccessToken); err != nil {
		t.Error(err)
	}
}

func TestNewSaysWhyTheFeedIsClosedToIt(t *testing.T) {
	t.Parallel()
	for want, auth := range map[string]*authtest.Service{
		"Config.ServiceToken is not one of": authtest.New(t),
		"feed is off":                       authtest.New(t, func(cfg *app.Config) { cfg.ServiceTokens = nil }),
	} {
		_, err := verifier.New(t.Context(), verifier.Config{Issuer: auth.URL, ServiceToken: "mistyped"})
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "mistyped") {
			t.Errorf("got %v, want %q and no token", err, want)
		}
	}
}

func TestStockLibraryVerifiesFromTheKeySet(t *testing.T) {
	t.Parallel()
	auth := authtest.New(t)
	admin := auth.Admin()
	resp, err := http.Get(auth.URL + "/.well-known/jwks.json")
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	var set struct {
		Keys []struct{ Kid, Kty, Crv, X, Y string }
	}
	if err := json.NewDecoder(resp.Body).Decode(&set); err != nil {
		t.Fatal(err)
	}
	published := func(token *jwt.Token) (any, error) {
		for _, key := range set.Keys {
			x, badX := base64.RawURLEncoding.DecodeString(key.X)
			y, badY := base64.RawURLEncoding.DecodeString(key.Y)
			if key.Kid == token.Header["kid"] && key.Kty == "EC" && key.Crv == "P-256" && badX == nil && badY == nil {
				return ecdsa.ParseUncompressedPublicKey(elliptic.P256(), slices.Concat([]byte{4}, x, y))
			}
		}
		return nil, errors.New("the key is not published")
	}
	claims := jwt.MapClaims{}
	_, err = jwt.ParseWithClaims(admin.AccessToken, claims, published, jwt.WithValidMethods([]string{"ES256"}), jwt.WithStrictDecoding(),
		jwt.WithIssuer(auth.URL), jwt.WithAudience("pbx-billing"), jwt.WithSubject(admin.Principal.UserID.String()),
		jwt.WithExpirationRequired(), jwt.WithIssuedAt())
	if err != nil || claims["twofa"] != true || claims["acc"] != admin.Principal.AccountID.String() {
		t.Errorf("got %v, %v", claims, err)
	}
}

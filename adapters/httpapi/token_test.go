package httpapi_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

// claimsOf returns an access token's payload, unverified, in a form that can be queried.
func claimsOf(t *testing.T, user authtest.User) answer {
	payload := must(base64.RawURLEncoding.DecodeString(strings.Split(user.AccessToken, ".")[1]))
	return answer{t: t, request: "claims", body: string(payload)}
}

func (w *world) publicKey() jose.JSONWebKey {
	w.t.Helper()
	var set jose.JSONWebKeySet
	if err := json.Unmarshal([]byte(w.get("/.well-known/jwks.json").is(200).body), &set); err != nil {
		w.t.Fatal(err)
	}
	return set.Keys[0]
}

func TestAnAccessTokenHasThePublishedClaimsAndKey(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user, key, now := w.secondDevice(w.Customer()), w.publicKey(), w.Clock.Now().Unix()
		signed := must(jose.ParseSignedCompact(user.AccessToken, []jose.SignatureAlgorithm{jose.ES256}))
		if _, err := signed.Verify(key); err != nil {
			t.Error(err)
		}
		equal(t, "kid", signed.Signatures[0].Protected.KeyID, key.KeyID)
		me := w.as(user).get("/v1/me")
		claims := claimsOf(t, user).has("sub", me.text("id"), "acc", me.text("account.id"), "roles", "[customer]",
			"sid", w.as(user).get("/v1/me/sessions").text("data.0.id"), "iss", w.URL, "aud", "pbx-billing",
			"iat", strconv.FormatInt(now, 10), "exp", strconv.FormatInt(now+900, 10))
		lacks(t, "a customer's claims", claims.body, "twofa")
	})
}

func TestAnAccessTokenLasts900Seconds(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		w.Clock.Advance(899 * time.Second)
		w.signedIn(user)
		w.Clock.Advance(time.Second)
		w.as(user).get("/v1/me").refused("auth.token_expired")
		w.as(user).get("/v1/me/sessions").refused("auth.token_expired")
		w.signedIn(w.refreshed(user))
	})
}

func TestATokenFromAClockFiveSecondsAheadIsAccepted(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.Customer()
		w.Clock.Advance(-5 * time.Second)
		w.signedIn(user)
		w.Clock.Advance(-5 * time.Minute)
		w.as(user).get("/v1/me").refused("auth.token_invalid")
	})
}

func TestForgedTokensAreRefused(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user, key := w.Customer(), w.publicKey()
		parts, payload, encode := strings.Split(user.AccessToken, "."), claimsOf(t, user).body, base64.RawURLEncoding.EncodeToString
		sign := func(algorithm jose.SignatureAlgorithm, secret any, options jose.SignerOptions) string {
			signer := must(jose.NewSigner(jose.SigningKey{Algorithm: algorithm, Key: secret}, options.WithHeader("kid", key.KeyID)))
			return must(must(signer.Sign([]byte(payload))).CompactSerialize())
		}
		der, own := must(x509.MarshalPKIXPublicKey(key.Key)), must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))
		otherIssuer := w.replica(func(cfg *app.Config) { cfg.PublicURL = "http://localhost:1" })
		otherAudience := w.replica(func(cfg *app.Config) { cfg.Audience = "another-service" })

		w.signedIn(w.replica(func(*app.Config) {}).secondDevice(user))
		for name, token := range map[string]string{
			"alg none":                  encode([]byte(`{"alg":"none","kid":"`+key.KeyID+`"}`)) + "." + parts[1] + ".",
			"HS256 with the key as DER": sign(jose.HS256, der, jose.SignerOptions{}),
			"HS256 with the key as PEM": sign(jose.HS256, pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: der}), jose.SignerOptions{}),
			"another key":               sign(jose.ES256, own, jose.SignerOptions{}),
			"an embedded key":           sign(jose.ES256, own, jose.SignerOptions{EmbedJWK: true}),
			"altered roles":             parts[0] + "." + encode([]byte(strings.Replace(payload, "customer", "admin", 1))) + "." + parts[2],
			"no signature":              parts[0] + "." + parts[1] + ".",
			"a zero signature":          parts[0] + "." + parts[1] + "." + encode(make([]byte, 64)),
			"another issuer":            otherIssuer.secondDevice(user).AccessToken,
			"another audience":          otherAudience.secondDevice(user).AccessToken,
			"a refresh token":           user.RefreshToken,
			"a service token":           authtest.ServiceToken,
		} {
			for _, path := range []string{"/v1/me", "/v1/me/sessions"} {
				equal(t, name+" at "+path, w.bearer(token).get(path).outcome(), "auth.token_invalid")
			}
		}
	})
}

func TestOnlyTheAuthorizationHeaderCarriesAToken(t *testing.T) {
	t.Parallel()
	w := start(t)
	token := w.Customer().AccessToken
	w.with("Authorization", "bearer "+token).get("/v1/me").is(200)
	w.with("Authorization", "Basic "+token).get("/v1/me").refused("auth.token_invalid")
	w.with("Cookie", "access_token="+token).get("/v1/me").refused("auth.token_invalid")
	equal(t, "the challenge", w.get("/v1/me?access_token="+token).refused("auth.token_invalid").header.Get("WWW-Authenticate"), "Bearer")
}

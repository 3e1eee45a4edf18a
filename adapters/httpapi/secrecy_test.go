package httpapi_test

import (
	"bytes"
	"crypto/ecdh"
	"crypto/ecdsa"
	"encoding/base32"
	"encoding/base64"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

// journal is a log that a test can read while the service writes.
type journal struct {
	mu    sync.Mutex
	lines bytes.Buffer
}

func (j *journal) Write(line []byte) (int, error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.lines.Write(line)
}

func (j *journal) String() string {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.lines.String()
}

func (j *journal) attach(cfg *app.Config) {
	cfg.Logger = slog.New(slog.NewJSONHandler(j, &slog.HandlerOptions{Level: slog.LevelDebug}))
}

// await returns the log once it holds text. A request's line is written after its answer.
func (j *journal) await(t *testing.T, text string) string {
	t.Helper()
	eventually(t, text+" in the log", func() bool { return strings.Contains(j.String(), text) })
	return j.String()
}

// spillSecrets goes through the flows, rightly and wrongly. It returns every
// secret that they involved, and a dump from when their last mails were still queued.
func (w *world) spillSecrets() (secrets []string, dump string) {
	admin, owner := w.Admin(), w.Customer()
	next := w.keyed("k").refresh(owner.RefreshToken).user(owner)
	w.as(admin).inviteStaff(invited, "support").is(202)
	secrets = []string{
		w.config.Secret, authtest.ServiceToken, owner.Password, goodPassword, otherPassword, w.challenge(admin),
		tokenOf(w.as(admin).post(userPath(w.Support(), "/reset-2fa"), nil).text("enrolment_link")),
	}
	for _, seed := range []string{
		admin.Seed, w.startEnrolment(w.LinkToken(invited), goodPassword).is(200).text("secret"),
		w.as(admin).post("/v1/me/2fa/replace", object{"code": w.Code(admin)}).is(200).text("secret"),
	} {
		secrets = append(secrets, seed, string(must(base32.StdEncoding.WithPadding(base32.NoPadding).DecodeString(seed))))
	}
	for _, code := range admin.RecoveryCodes {
		secrets = append(secrets, code, strings.ReplaceAll(code, "-", ""))
	}
	for _, user := range []authtest.User{admin, owner, next} {
		raw := must(base64.RawURLEncoding.DecodeString(strings.TrimPrefix(user.RefreshToken, "rt1_")))
		secrets = append(secrets, user.AccessToken, user.RefreshToken, string(raw[24:40]), string(raw[40:]))
	}

	w.signIn(goodPassword, otherPassword).refused("auth.invalid_credentials")
	w.post("/v1/auth/sign-in", `{"password": "`+goodPassword+`" oops`).refused("request.malformed")
	w.get("/v1/me?access_token=" + owner.AccessToken).refused("auth.token_invalid")
	w.get("/v1/" + owner.RefreshToken).refused("not_found")
	w.as(owner).del("/v1/me/sessions/" + owner.RefreshToken).refused("not_found")
	w.bearer(authtest.ServiceToken).get("/v1/revocations").is(200)

	w.signUp(ownerEmail, "Acme").is(202)
	w.forgot(owner.Email).is(202)
	w.as(owner).invite(freshEmail()).is(202)
	w.as(owner).changeEmail(freshEmail(), owner.Password).is(202)
	dump = w.dump()
	for _, mail := range w.Mails() {
		if mail.Link != "" {
			secrets = append(secrets, tokenOf(mail.Link))
		}
	}
	return secrets, dump
}

func TestACopyOfTheDatabaseYieldsNoTokenLinkSeedCodeOrKey(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		secrets, dump := w.spillSecrets()
		holds(t, "the dump", dump, ownerEmail, "river_job", "confirm_email")
		lacks(t, "the dump", dump, append(secrets, "#token=", "PRIVATE KEY")...)

		// In any binary format, a private key is 32 bytes in a row that yield the public one.
		public, sealed := must(w.publicKey().Key.(*ecdsa.PublicKey).ECDH()), regexp.MustCompile(`(?s)signing_keys .{0,400}`).FindString(dump)
		holds(t, "the keys' table", sealed, w.publicKey().KeyID)
		for i := 0; i+32 <= len(sealed); i++ {
			if key, err := ecdh.P256().NewPrivateKey([]byte(sealed[i : i+32])); err == nil && key.PublicKey().Equal(public) {
				t.Error("the dump holds the private key")
			}
		}
	})
}

func TestLogsAndMetricsHoldNoSecret(t *testing.T) {
	t.Parallel()
	var log journal
	w := start(t, log.attach)
	secrets, _ := w.spillSecrets()
	lacks(t, "the log", log.await(t, "POST /v1/me/email"), append(secrets, "@example.com")...)

	metrics := httptest.NewRecorder()
	w.MetricsHandler().ServeHTTP(metrics, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	holds(t, "the metrics", metrics.Body.String(), `route="DELETE /v1/me/sessions/:id"`, `outcome="auth.invalid_credentials"`)
	lacks(t, "the metrics", metrics.Body.String(), append(secrets, "@example.com")...)
}

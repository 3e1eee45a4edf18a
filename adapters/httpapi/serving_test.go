package httpapi_test

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func TestUnknownRoutesAndMethodsAreProblems(t *testing.T) {
	t.Parallel()
	w := start(t)
	for _, path := range []string{"/v1/nothing", "/v1/me/", "/v1/admin/users/a/b/c", "/v1/%00"} {
		w.get(path).is(404).refused("not_found")
	}
	equal(t, "Allow", w.get("/v1/signup").is(405).refused("request.method_not_allowed").header.Get("Allow"), "POST")
}

func TestOnlyThePortalAndAdminOriginsMayCallFromABrowser(t *testing.T) {
	t.Parallel()
	const portal, admin, allow = "https://portal.example.com", "https://admin.example.com", "Access-Control-Allow-Origin"
	w := start(t, func(cfg *app.Config) { cfg.PortalURL, cfg.AdminURL = portal+"/app", admin })
	preflight := func(origin string) answer {
		return w.with("Origin", origin).with("Access-Control-Request-Method", "POST").do(http.MethodOptions, topupPath, nil)
	}
	for _, origin := range []string{portal, admin} {
		header := preflight(origin).is(204).header
		equal(t, "the preflight's origin", header.Get(allow), origin)
		equal(t, "cookies", header.Get("Access-Control-Allow-Credentials"), "")
		holds(t, "the allowed headers", header.Get("Access-Control-Allow-Headers"), "Authorization", "Content-Type", "Idempotency-Key")

		for _, path := range []string{"/healthz", "/v1/me", "/v1/nothing"} {
			header = w.with("Origin", origin).get(path).header
			equal(t, path, header.Get(allow)+" "+header.Get("Vary"), origin+" Origin")
			holds(t, "the exposed headers", header.Get("Access-Control-Expose-Headers"), "Retry-After", "Idempotent-Replayed")
		}
	}
	for _, origin := range []string{"https://evil.example", portal + ".evil.example", "http://portal.example.com", "null"} {
		equal(t, origin, preflight(origin).refused("auth.forbidden").header.Get(allow), "")
		equal(t, origin, w.with("Origin", origin).get("/healthz").header.Get(allow), "")
	}
}

func TestAReplayCarriesItsOwnRequestIDAndOrigin(t *testing.T) {
	t.Parallel()
	w := start(t, func(cfg *app.Config) { cfg.CORSOrigins = []string{"https://a.example.com", "https://b.example.com"} })
	user := w.as(w.Customer())
	for _, name := range []string{"a", "b"} {
		header := user.with("Origin", "https://"+name+".example.com").with("X-Request-Id", name).topup("k", 1).is(201).header
		equal(t, "the request id", header.Values("X-Request-Id"), []string{name})
		equal(t, "the origin", header.Values("Access-Control-Allow-Origin"), []string{"https://" + name + ".example.com"})
	}
}

func TestNoCacheMayKeepAnAnswerWithAToken(t *testing.T) {
	t.Parallel()
	w := start(t)
	user, admin := w.Customer(), w.Admin()
	for _, a := range []answer{w.signIn(user.Email, user.Password), w.refresh(user.RefreshToken), w.adminSignIn(admin.Email, admin.Password)} {
		equal(t, a.request, a.is(200).header.Get("Cache-Control"), "no-store")
	}
}

func TestTheRequestIDTiesAnAnswerToItsLogLine(t *testing.T) {
	t.Parallel()
	var log journal
	w := start(t, log.attach)
	id := func(c client) string { return c.get("/v1/me").header.Get("X-Request-Id") }
	equal(t, "a proxy's id", id(w.from(home).with("X-Request-Id", "edge-1.a_b")), "edge-1.a_b")
	holds(t, "the log", log.await(t, "edge-1.a_b"), `"request_id":"edge-1.a_b","route":"GET /v1/me","status":401`, home)

	seen := map[string]bool{}
	for _, given := range []string{"", `a","level":"ERROR`, "two words", strings.Repeat("a", 65)} {
		made := id(w.with("X-Request-Id", given))
		if made == given || seen[made] {
			t.Errorf("for %q the id is %q", given, made)
		}
		seen[made] = true
		log.await(t, made)
	}
}

// brokenStore fails the reads that requests begin with.
type brokenStore struct {
	ports.Store
	fail func() error
}

func (s brokenStore) Ping(context.Context) error { return s.fail() }

func (s brokenStore) Standing(context.Context, uuid.UUID) (domain.Standing, error) {
	return domain.Standing{}, s.fail()
}

func (s brokenStore) RotateSession(context.Context, domain.Rotation) (domain.Standing, error) {
	return domain.Standing{}, s.fail()
}

func (s brokenStore) MemberByEmail(context.Context, domain.Email) (domain.Member, error) {
	return domain.Member{}, s.fail()
}

func (s brokenStore) Link(context.Context, domain.Digest) (domain.Link, error) {
	return domain.Link{}, s.fail()
}

func (s brokenStore) Challenge(context.Context, domain.Digest) (domain.Challenge, error) {
	return domain.Challenge{}, s.fail()
}

func TestAnOutageAFailureOrAPanicIsAProblemAndNeverA401(t *testing.T) {
	t.Parallel()
	const cause = "a cause for the log alone"
	w := start(t)
	user := w.Customer()
	for _, fault := range []struct {
		problem, retryAfter string
		fail                func() error
	}{
		{"unavailable", "1", func() error { return errors.Join(domain.ErrUnavailable, errors.New(cause)) }},
		{"internal", "", func() error { return errors.New(cause) }},
		{"internal", "", func() error { panic(cause) }},
	} {
		var log journal
		broken := w.replica(func(cfg *app.Config) {
			log.attach(cfg)
			cfg.Store = brokenStore{cfg.Store, fault.fail}
		})
		for _, a := range []answer{
			broken.as(user).get("/v1/me"), broken.as(user).topup("k", 1), broken.refresh(user.RefreshToken), broken.get("/readyz"),
			broken.signIn(user.Email, user.Password), broken.signUp(ownerEmail, "Acme"), broken.redeem("a", goodPassword), broken.verify("a", "1"),
		} {
			equal(t, a.request+": Retry-After", a.refused(fault.problem).header.Get("Retry-After"), fault.retryAfter)
			lacks(t, a.request, a.body, cause)
			holds(t, "the log", log.await(t, a.header.Get("X-Request-Id")), cause)
		}
		broken.get("/healthz").is(200)
	}
	w.signedIn(w.refreshed(user))
}

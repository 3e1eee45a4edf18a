package web_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/app/authtest"
)

func logoFile(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "logo")
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestAnOperatorSetsTheNameLogoAndColour(t *testing.T) {
	t.Parallel()
	const logo = `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>`
	c := newClient(t, authtest.New(t, func(cfg *app.Config) {
		cfg.ProductName, cfg.Logo, cfg.BrandColor = "Calls & Co", logoFile(t, logo), "#FFD400"
	}))
	page := c.get("/").at("/sign-in", "Sign in · Calls &amp; Co")
	c.get(page.first(`stylesheet" href="([^"]*)"`)).is(http.StatusOK, "--brand:#ffd400;--on-brand:#000000")
	header := c.get(page.first(`<img src="([^"]*)"`)).is(http.StatusOK, logo).Header
	if header.Get("Content-Type") != "image/svg+xml" || !strings.Contains(header.Get("Content-Security-Policy"), "sandbox") || !strings.Contains(header.Get("Cache-Control"), "immutable") {
		t.Errorf("the logo's headers are %v", header)
	}
}

func TestABadLogoOrColourStopsTheStart(t *testing.T) {
	t.Parallel()
	for _, bad := range []struct {
		cfg  app.Config
		want string
	}{
		{app.Config{BrandColor: "blue"}, "PBX_AUTH_BRAND_COLOR"},
		{app.Config{BrandColor: "#abc"}, "PBX_AUTH_BRAND_COLOR"},
		{app.Config{BrandColor: "#aabbcc;}"}, "PBX_AUTH_BRAND_COLOR"},
		{app.Config{Logo: filepath.Join(t.TempDir(), "missing")}, "PBX_AUTH_LOGO"},
		{app.Config{Logo: logoFile(t, "")}, "PBX_AUTH_LOGO (Config.Logo): must be a PNG"},
		{app.Config{Logo: logoFile(t, "<html></html>")}, "PBX_AUTH_LOGO (Config.Logo): must be a PNG"},
		{app.Config{Logo: logoFile(t, "GIF89a"+strings.Repeat(" ", 256<<10))}, "at most 256 KiB"},
	} {
		bad.cfg.DataDir = t.TempDir()
		if _, err := app.New(t.Context(), bad.cfg); err == nil || !strings.Contains(err.Error(), bad.want) {
			t.Errorf("got %v, want %q", err, bad.want)
		}
	}
}

func TestThePagesCanBeLeftOut(t *testing.T) {
	t.Parallel()
	c := newClient(t, authtest.New(t, func(cfg *app.Config) { cfg.NoPages = true }))
	for _, path := range []string{"/", "/sign-in", "/admin", "/assets/pages.css"} {
		c.get(path).is(http.StatusNotFound, "problem:not_found")
	}
	c.get("/healthz").is(http.StatusOK)
}

func TestMetricsNameAPageByItsPattern(t *testing.T) {
	t.Parallel()
	s := authtest.New(t)
	s.Handler().ServeHTTP(httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/admin/users/7", nil))
	metrics := httptest.NewRecorder()
	s.MetricsHandler().ServeHTTP(metrics, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	if !strings.Contains(metrics.Body.String(), `"GET /admin/users/{id}"`) {
		t.Errorf("the pattern is not among the metrics:\n%s", metrics.Body)
	}
}

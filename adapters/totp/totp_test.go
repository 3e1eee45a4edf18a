package totp_test

import (
	"bytes"
	"encoding/base32"
	"image/color"
	"image/png"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/boombuler/barcode/qr"

	"github.com/codus-nullus/pbx-auth/adapters/totp"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func provision(t *testing.T, issuer string, account domain.Email) ports.Provisioning {
	t.Helper()
	p, err := totp.New(issuer).Provision(account)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestCodesAreThoseOfRFC6238(t *testing.T) {
	codes := totp.New("PBX Billing").Codes(base32.StdEncoding.EncodeToString([]byte("12345678901234567890")))
	// The last six digits of appendix B's SHA-1 rows.
	for unix, want := range map[int64]string{
		59: "287082", 1111111109: "081804", 1111111111: "050471",
		1234567890: "005924", 2000000000: "279037", 20000000000: "353130",
	} {
		if got := codes(domain.StepAt(time.Unix(unix, 0))); got != want {
			t.Errorf("at %d: %q, want %q", unix, got, want)
		}
	}
	if got := codes(-1); got != "" {
		t.Errorf("before 1970: %q", got)
	}
}

func TestABadSeedHasNoCodes(t *testing.T) {
	for _, seed := range []string{"", " ", "AAAAAAAA", "not base32, at any length!", strings.Repeat("=", 32), strings.Repeat("\n", 32)} {
		if got := totp.New("PBX Billing").Codes(seed)(1); got != "" {
			t.Errorf("seed %q gives %q", seed, got)
		}
	}
}

func TestEverySeedIsNewAndHas160Bits(t *testing.T) {
	first, second := provision(t, "PBX Billing", "admin@example.com"), provision(t, "PBX Billing", "admin@example.com")
	raw, err := base32.StdEncoding.DecodeString(first.Seed)
	if err != nil || len(raw) != 20 || first.Seed == second.Seed {
		t.Errorf("seeds %q and %q: %v", first.Seed, second.Seed, err)
	}
	if code := totp.New("PBX Billing").Codes(first.Seed)(1); len(code) != 6 {
		t.Errorf("code = %q", code)
	}
}

func TestTheURIHasNoPlusSign(t *testing.T) {
	p := provision(t, "PBX Billing", "admin+ops@example.com")
	want := "otpauth://totp/PBX%20Billing:admin%2Bops@example.com?secret=" + p.Seed +
		"&issuer=PBX%20Billing&algorithm=SHA1&digits=6&period=30"
	if p.URI != want {
		t.Errorf("URI = %s\nwant  %s", p.URI, want)
	}
}

func TestAnyIssuerAndAddressSurviveTheURI(t *testing.T) {
	const account = "ž#a/b?c&d=e%20+f@example.com"
	for issuer, want := range map[string]string{
		"Calls & Co+ 100%": "Calls & Co+ 100%",
		"Sąskaitos/#1?":    "Sąskaitos/#1?",
		"PBX: Billing":     "PBX Billing",
	} {
		p := provision(t, issuer, account)
		uri, err := url.Parse(p.URI)
		if err != nil {
			t.Fatal(err)
		}
		if uri.Path != "/"+want+":"+account || uri.Query().Get("issuer") != want || uri.Query().Get("secret") != p.Seed {
			t.Errorf("issuer %q: %s", issuer, p.URI)
		}
	}
}

func TestAnIssuerIsRequired(t *testing.T) {
	if _, err := totp.New(" ").Provision("admin@example.com"); err == nil {
		t.Error("no error")
	}
}

// wantSymbol compares a drawing with uri's QR code inside a light margin of four modules.
func wantSymbol(t *testing.T, uri string, side int, dark func(x, y int) bool) {
	t.Helper()
	code, err := qr.Encode(uri, qr.M, qr.Unicode)
	if err != nil {
		t.Fatal(err)
	}
	if side != code.Bounds().Dx()+8 {
		t.Fatalf("%d modules wide, want %d", side, code.Bounds().Dx()+8)
	}
	for y := range side {
		for x := range side {
			inside := min(x, y) >= 4 && max(x, y) < side-4
			if want := inside && isBlack(code.At(x-4, y-4)); dark(x, y) != want {
				t.Fatalf("module %d,%d: want dark = %t", x, y, want)
			}
		}
	}
}

func isBlack(c color.Color) bool {
	r, g, b, _ := c.RGBA()
	return r+g+b == 0
}

func TestThePNGShowsTheURIWithAQuietZone(t *testing.T) {
	p := provision(t, "PBX Billing", "admin@example.com")
	picture, err := png.Decode(bytes.NewReader(p.QR))
	if err != nil {
		t.Fatal(err)
	}
	wantSymbol(t, p.URI, picture.Bounds().Dx()/6, func(x, y int) bool { return isBlack(picture.At(6*x+3, 6*y+3)) })
}

func TestTheTerminalDrawingSetsItsOwnColoursAndFits80Columns(t *testing.T) {
	uri := provision(t, "PBX Billing", "admin@example.com").URI
	drawing, err := totp.Terminal(uri)
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]rune
	for line := range strings.Lines(drawing) {
		cells, coloured := strings.CutPrefix(line, "\x1b[38;5;16;48;5;231m")
		cells, reset := strings.CutSuffix(cells, "\x1b[0m\n")
		if rows = append(rows, []rune(cells)); !coloured || !reset || len(rows[0]) > 80 {
			t.Fatalf("line = %q", line)
		}
	}
	wantSymbol(t, uri, len(rows[0]), func(x, y int) bool {
		return strings.ContainsRune([]string{"▀█", "▄█"}[y%2], rows[y/2][x])
	})
}

func TestAURITooLongToDrawIsNotQuoted(t *testing.T) {
	if _, err := totp.Terminal(strings.Repeat("SEED", 1000)); err == nil || strings.Contains(err.Error(), "SEED") {
		t.Errorf("error = %v", err)
	}
}

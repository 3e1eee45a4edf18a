package domain_test

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/codus-nullus/pbx-auth/domain"
)

// addressOf returns a well-formed address of n bytes, where 198 <= n <= 260.
func addressOf(n int) string {
	label := strings.Repeat("b", 63) + "."
	return strings.Repeat("a", 64) + "@" + label + label + strings.Repeat("c", n-197) + ".com"
}

func acceptedAddresses() map[string]domain.Email {
	return map[string]domain.Email{
		" Owner@Example.COM ":          "owner@example.com", //nolint:gocritic // The spaces are the case.
		"\towner@example.com\r\n":      "owner@example.com",
		"a+x@example.com":              "a+x@example.com",
		"front.desk@mail.example.com":  "front.desk@mail.example.com",
		"o'_%{x}@example.com":          "o'_%{x}@example.com",
		"caf\u00e9@example.com":        "caf\u00e9@example.com",
		"CAFE\u0301@example.com":       "caf\u00e9@example.com",
		"info@b\u00fccher.example":     "info@xn--bcher-kva.example",
		"info@BU\u0308CHER.example":    "info@xn--bcher-kva.example",
		"info@XN--BCHER-KVA.example":   "info@xn--bcher-kva.example",
		"info@\uff45xample\u3002com":   "info@example.com",
		"info@3.example.com":           "info@3.example.com",
		addressOf(254):                 domain.Email(addressOf(254)),
		"\u0130nfo@\u0130zmir.example": "info@izmir.example",
	}
}

func refusedAddresses() []string {
	return []string{
		"", "  ", "owner", "owner@", "@example.com", "a@b@example.com", "owner@localhost",
		"Owner <a@example.com>", `"a b"@example.com`, "a@example.com, b@example.com", "a(note)@example.com",
		"a\x00@example.com", "a@example\x00.com", "a@example.com\r\nBcc: b@example.com", "a\xff@example.com", "a@exa\xffmple.com",
		"a b@example.com", "a\u200b@example.com", "a\u202e@example.com",
		".a@example.com", "a.@example.com", "a..b@example.com",
		"a@.example.com", "a@example..com", "a@example.com.", "a@-example.com", "a@ex_ample.com", "a@xn--a.com",
		"a@192.0.2.1", "a@[192.0.2.1]", "a@\uff11.\uff12.\uff13.\uff14",
		"=?utf-8?q?b=40example.org?=@example.com",
		"a@erased.invalid", "a@ERASED\u3002invalid", "a@x\u2135y.com", "a@a" + strings.Repeat("\u0301", 31) + ".com",
		strings.Repeat("a", 65) + "@example.com", strings.Repeat("\u00e9", 33) + "@example.com",
		"a@" + strings.Repeat("b", 64) + ".com", addressOf(255),
	}
}

func TestEverySpellingOfAnAddressHasOneCanonicalForm(t *testing.T) {
	for typed, want := range acceptedAddresses() {
		if got, err := domain.ParseEmail("email", typed); got != want || err != nil {
			t.Errorf("ParseEmail(%+q) = %+q, %v; want %+q", typed, got, err, want)
		}
	}
}

func TestOnlyABareAddressIsAccepted(t *testing.T) {
	for _, typed := range refusedAddresses() {
		got, err := domain.ParseEmail("new_email", typed)
		wantFields(t, typed, err, "new_email")
		if got != "" {
			t.Errorf("ParseEmail(%+q) returned %+q with its refusal", typed, got)
		}
	}
}

func TestComposedAndDecomposedLettersMakeTheSameAddress(t *testing.T) {
	for r := rune(0x80); r < 0x3000; r++ {
		composed := string(r) + "@" + string(r) + ".example"
		want, _ := domain.ParseEmail("email", composed)
		if got, _ := domain.ParseEmail("email", norm.NFD.String(composed)); got != want {
			t.Errorf("%U gives %+q, and %+q when decomposed", r, want, got)
		}
	}
}

// Punycode takes time in the square of its input, so length has to be judged first.
func TestAHugeAddressIsRefusedForItsLength(t *testing.T) {
	var host strings.Builder
	for r := '\u4e00'; host.Len() < 60_000; r++ {
		host.WriteRune(r)
	}
	_, err := domain.ParseEmail("email", "a@"+host.String()+".com")
	if detail := refusal(t, err).Detail; !strings.Contains(detail, "254 bytes") {
		t.Errorf("refused with %q, want the limit", detail)
	}
}

func TestAnAddressKnowsItsDomain(t *testing.T) {
	if got := domain.Email("a+x@mail.example.com").Domain(); got != "mail.example.com" {
		t.Errorf("Domain() = %q", got)
	}
}

func FuzzParseEmail(f *testing.F) {
	for typed := range acceptedAddresses() {
		f.Add(typed)
	}
	for _, typed := range refusedAddresses() {
		f.Add(typed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		email, err := domain.ParseEmail("email", typed)
		if err != nil {
			wantFields(t, typed, err, "email")
			return
		}
		text := string(email)
		if again, err := domain.ParseEmail("email", text); again != email || err != nil {
			t.Errorf("%+q gives %+q, which gives %+q, %v", typed, email, again, err)
		}
		unsafe := func(r rune) bool {
			return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune(`<>,;:"\()[]`, r)
		}
		if len(text) > 254 || !utf8.ValidString(text) || strings.Count(text, "@") != 1 || strings.ContainsFunc(text, unsafe) {
			t.Errorf("%+q gives %+q, which cannot stand in a mail header", typed, email)
		}
		if text != strings.ToLower(text) || !norm.NFC.IsNormalString(text) || utf8.RuneCountInString(email.Domain()) != len(email.Domain()) {
			t.Errorf("%+q gives %+q, which is not lower-case NFC with an ASCII domain", typed, email)
		}
	})
}

package domain_test

import (
	"math"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func firstToken() domain.RefreshToken {
	return domain.RefreshToken{SessionID: uuid.UUID{0: 1, 15: 2}, Secret: [16]byte{0: 3, 15: 4}}
}

func TestARefreshTokenSurvivesItsText(t *testing.T) {
	for _, generation := range []int64{0, 1, 1 << 32, math.MaxInt64} {
		token := firstToken()
		token.Generation = generation
		if got, err := domain.ParseRefreshToken(token.Encode(macWith("key")), macWith("key")); got != token || err != nil {
			t.Errorf("got %+v, %v; want %+v", got, err, token)
		}
	}
}

func TestASuccessorDiffersOnlyInItsGeneration(t *testing.T) {
	want := firstToken()
	want.Generation = 1
	if got := firstToken().Next(); got != want {
		t.Errorf("got %+v", got)
	}
}

func forgedTokens() []string {
	text := firstToken().Encode(macWith("key"))
	next := firstToken().Next().Encode(macWith("key"))
	const tag = 40
	return []string{
		"", "rt1_", text[4:], "rt2_" + text[4:], text[:len(text)-1], text + "A", text + "=", text + "\n", " " + text,
		// The standard decoder skips line breaks.
		text[:len(text)-4] + "\r\n\r\n", "rt1_" + strings.Repeat("\n", len(text)-4),
		firstToken().Encode(macWith("another key")), next[:len(next)-tag] + text[len(text)-tag:],
	}
}

func TestOnlyTheExactTextOfARefreshTokenIsAccepted(t *testing.T) {
	forged, text := forgedTokens(), firstToken().Encode(macWith("key"))
	for i := range len(text) {
		for bit := range 8 {
			altered := []byte(text)
			altered[i] ^= 1 << bit
			forged = append(forged, string(altered))
		}
	}
	for _, text := range forged {
		_, err := domain.ParseRefreshToken(text, macWith("key"))
		wantErr(t, text, err, domain.ErrTokenInvalid)
	}
}

func FuzzParseRefreshToken(f *testing.F) {
	// A fuzzer cannot forge a real MAC, so a constant one lets it reach the rest.
	constant := func([]byte) domain.Digest { return domain.Digest{} }
	f.Add(firstToken().Encode(constant))
	f.Add(firstToken().Encode(macWith("key")))
	for _, text := range forgedTokens() {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, mac := range []func([]byte) domain.Digest{constant, macWith("key")} {
			token, err := domain.ParseRefreshToken(text, mac)
			if err != nil {
				wantErr(t, text, err, domain.ErrTokenInvalid)
			} else if again := token.Encode(mac); again != text {
				t.Errorf("%q is accepted as a second spelling of %q", text, again)
			}
		}
	})
}

package domain

import (
	"encoding/base64"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/google/uuid"
)

const (
	refreshPrefix   = "rt1_"
	refreshBodySize = 16 + 8 + 16
	refreshSize     = refreshBodySize + len(Digest{})
)

// RefreshToken names a session and a generation, so that any spent token is
// recognisable with no table of them. Its text ends in a MAC, so that one token
// does not yield the next. The session's secret is stored only as a digest, so
// that the MAC key and a copy of the database do not yield one either.
type RefreshToken struct {
	SessionID  uuid.UUID
	Generation int64
	Secret     [16]byte
}

// Next returns the token's one successor.
func (t RefreshToken) Next() RefreshToken {
	t.Generation++
	return t
}

// Encode returns the text that a client holds.
func (t RefreshToken) Encode(mac func([]byte) Digest) string {
	body := slices.Concat(t.SessionID[:], binary.BigEndian.AppendUint64(nil, uint64(t.Generation)), t.Secret[:]) //nolint:gosec // A count from zero.
	tag := mac(body)
	return refreshPrefix + base64.RawURLEncoding.EncodeToString(append(body, tag[:]...))
}

// ParseRefreshToken refuses any text that [RefreshToken.Encode] did not make with the same mac.
func ParseRefreshToken(text string, mac func([]byte) Digest) (RefreshToken, error) {
	encoded, ok := strings.CutPrefix(text, refreshPrefix)
	if !ok || len(encoded) != base64.RawURLEncoding.EncodedLen(refreshSize) {
		return RefreshToken{}, ErrTokenInvalid
	}
	raw, err := base64.RawURLEncoding.Strict().DecodeString(encoded)
	if err != nil || len(raw) != refreshSize || !mac(raw[:refreshBodySize]).Equal(Digest(raw[refreshBodySize:])) {
		return RefreshToken{}, ErrTokenInvalid
	}
	return RefreshToken{
		SessionID:  uuid.UUID(raw[:16]),
		Generation: int64(binary.BigEndian.Uint64(raw[16:24])), //nolint:gosec // Under the MAC, so written by Encode.
		Secret:     [16]byte(raw[24:refreshBodySize]),
	}, nil
}

func (t RefreshToken) secretDigest() Digest { return DigestOf(string(t.Secret[:])) }

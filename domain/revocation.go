package domain

import (
	"time"

	"github.com/google/uuid"
)

// RevocationKind says what a [Revocation] names.
type RevocationKind string

// The kinds of revocation. Disabling a user or suspending an account ends sessions, so it needs no kind.
const (
	// RevokedSession refuses every token of the session.
	RevokedSession RevocationKind = "session"
	// RevokedRole refuses every token of the user whose role is not Role. A later entry replaces it.
	RevokedRole RevocationKind = "role"
)

// Revocation tells remote verifiers to refuse access tokens that still look good.
type Revocation struct {
	// Position is set by the store, and rises in the order of commits.
	Position int64
	Kind     RevocationKind
	// Subject is the id of the session or of the user.
	Subject uuid.UUID
	Role    Role
	// ExpiresAt is when every token that it concerns has expired.
	ExpiresAt time.Time
}

// RevokeSession announces that a session has ended.
func RevokeSession(id uuid.UUID, now time.Time) Revocation {
	return Revocation{Kind: RevokedSession, Subject: id, ExpiresAt: now.Add(AccessTTL + 2*clockSkew)}
}

// RevokeRole announces the user's new role.
func RevokeRole(user User, now time.Time) Revocation {
	entry := RevokeSession(user.ID, now)
	entry.Kind, entry.Role = RevokedRole, user.Role
	return entry
}

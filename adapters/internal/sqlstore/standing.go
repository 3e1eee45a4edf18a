package sqlstore

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/adapters/internal/sqldb"
	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	// rotateSession is the rule of domain.Session.Rotate.
	rotateSession = `UPDATE auth.sessions
		SET generation = generation + 1, spent_with = $4, source = $5, last_used_at = $6, expires_at = $7
		WHERE id = $1 AND secret = $2 AND generation = $3 AND expires_at > $6 AND created_at > $8`

	standingColumns = `s.id, s.user_id, s.twofa, s.created_at, s.expires_at,
		u.email, u.role, u.status, u.owner, u.enrolled, ` + accountColumns + `, (SELECT version FROM auth.key_version)`
	standingJoins = ` s JOIN auth.users u ON u.id = s.user_id JOIN auth.accounts a ON a.id = u.account_id`

	rotateAndRead = `WITH rotated AS (` + rotateSession + ` RETURNING id, user_id, twofa, created_at, expires_at)
		SELECT ` + standingColumns + ` FROM rotated` + standingJoins
)

var selectStanding = standingQuery("$1")

func standingQuery(id string) string {
	return `SELECT ` + standingColumns + ` FROM auth.sessions` + standingJoins + ` WHERE s.id = ` + id
}

func standingFields(st *domain.Standing) []any {
	s, u, a := &st.Session, &st.Member.User, &st.Member.Account
	return []any{
		&s.ID, &s.UserID, &s.TwoFA, &s.CreatedAt, &s.ExpiresAt,
		(*string)(&u.Email), (*string)(&u.Role), (*string)(&u.Status), &u.Owner, &u.Enrolled,
		&a.ID, &a.Company.Name, &a.Company.Country, &a.Company.PlanTier, (*string)(&a.Status), &a.CreatedAt,
		&st.KeyVersion,
	}
}

// linked fills in the user's ids, which the joins made no use to select twice.
func linked(st domain.Standing, err error) (domain.Standing, error) {
	st.Member.User.ID, st.Member.User.AccountID = st.Session.UserID, st.Member.Account.ID
	return st, err
}

// Standing implements ports.SessionStore.
func (s *Store) Standing(ctx context.Context, sessionID uuid.UUID) (domain.Standing, error) {
	if s.standings == nil || s.db.InTransaction(ctx) {
		return linked(sqldb.One(ctx, s.db, standingFields, selectStanding, sessionID))
	}
	if st, ok := s.standings.memory.recall(sessionID, time.Now()); ok {
		return linked(st, nil)
	}
	st, err := s.standings.read(ctx, sessionID)
	return linked(st, s.confirmEnded(ctx, err))
}

// RotateSession implements ports.SessionStore.
func (s *Store) RotateSession(ctx context.Context, r domain.Rotation) (st domain.Standing, err error) {
	args := []any{r.SessionID, r.Secret, r.Generation, r.Key, r.Source, r.At, r.ExpiresAt, r.CreatedAfter}
	if s.standings != nil {
		defer s.standings.memory.forget(r.SessionID)
	}
	if s.dialect.WritesInWith {
		return linked(sqldb.One(ctx, s.db, standingFields, rotateAndRead, args...))
	}
	err = s.db.Transact(ctx, func(ctx context.Context) error {
		if _, err := sqldb.One(ctx, s.db, sqldb.Column[int], rotateSession+` RETURNING 1`, args...); err != nil {
			return err
		}
		st, err = s.Standing(ctx, r.SessionID)
		return err
	})
	return st, err
}

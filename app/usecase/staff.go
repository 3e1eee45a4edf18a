package usecase

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// withAdmin is withCaller for an admin, who must still be one once the staff are locked.
func (s *service) withAdmin(ctx context.Context, by domain.Principal, fn func(context.Context, domain.Member) error) error {
	if err := by.MayAdminister(); err != nil {
		return err
	}
	return s.withCaller(ctx, by, func(ctx context.Context, m domain.Member) error {
		if m.User.Role != domain.RoleAdmin {
			return domain.ErrForbidden
		}
		return fn(ctx, m)
	})
}

// stillAdmin refuses a caller who has lost the role, or the session, since the request began.
func (s *service) stillAdmin(ctx context.Context, by domain.Principal) error {
	m, err := s.Store.Member(ctx, by.UserID)
	if err == nil && !m.User.KeepsServiceRunning() {
		return domain.ErrForbidden
	}
	if err != nil {
		return orIfMissing(err, domain.ErrForbidden)
	}
	return s.stillSignedIn(ctx, by)
}

// changeUser lets an admin apply change to a user. Unless that leaves the service
// with no admin, it saves the user and calls then with both versions.
func (s *service) changeUser(ctx context.Context, by domain.Principal, id uuid.UUID,
	change func(*domain.User) error, then func(ctx context.Context, before, after domain.User) error,
) error {
	if err := by.MayAdminister(); err != nil {
		return err
	}
	return s.withUser(ctx, id, func(ctx context.Context, m domain.Member) error {
		// When the user is staff, the lock covers the caller too: an ousted admin cannot strike back.
		if err := s.stillAdmin(ctx, by); err != nil {
			return err
		}
		before, after := m.User, m.User
		if err := change(&after); err != nil {
			return err
		}
		if before.KeepsServiceRunning() && !after.KeepsServiceRunning() {
			if err := s.requireAnotherAdmin(ctx, id); err != nil {
				return err
			}
		}
		if err := s.Store.SaveUser(ctx, after); err != nil {
			return err
		}
		return then(ctx, before, after)
	})
}

func (s *service) requireAnotherAdmin(ctx context.Context, leaving uuid.UUID) error {
	for user, err := range s.usersOf(ctx, domain.OperatorAccountID()) {
		if err != nil || (user.ID != leaving && user.KeepsServiceRunning()) {
			return err
		}
	}
	return domain.ErrConflict.Because("This would leave the service without an enabled, enrolled admin.")
}

func (s *service) ChangeRole(ctx context.Context, by domain.Principal, id uuid.UUID, role domain.Role) error {
	change := func(user *domain.User) error { return user.ChangeRole(role) }
	return s.changeUser(ctx, by, id, change, func(ctx context.Context, before, user domain.User) error {
		if before.Role == role {
			return nil
		}
		// An invitation must not outlive the right to send it.
		if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{UserID: id, Purpose: domain.PurposeStaffInvitation}); err != nil {
			return err
		}
		if err := s.Store.AddRevocations(ctx, []domain.Revocation{domain.RevokeRole(user, s.now())}); err != nil {
			return err
		}
		event := eventAbout(user, domain.RoleChanged)
		event.Role = role
		return s.announce(ctx, caller(by), event, string(role))
	})
}

func (s *service) ResetSecondFactor(ctx context.Context, by domain.Principal, id uuid.UUID) (url string, expiresAt time.Time, err error) {
	change := func(user *domain.User) error {
		if id == by.UserID {
			return domain.ErrConflict.Because("Another admin must reset your second factor. To change your own, replace your authenticator.")
		}
		return user.Unenrol()
	}
	err = s.changeUser(ctx, by, id, change, func(ctx context.Context, _, user domain.User) error {
		if err := s.Store.DeleteFactor(ctx, id); err != nil {
			return err
		}
		if err := s.cutOff(ctx, id, uuid.Nil); err != nil {
			return err
		}
		var link domain.Link
		link, url = s.newLink(domain.PurposeEnrolment, user)
		expiresAt = link.ExpiresAt
		if err := s.Store.SaveLink(ctx, link); err != nil {
			return err
		}
		return s.factorChanged(ctx, caller(by), domain.FactorReset, user)
	})
	return url, expiresAt, err
}

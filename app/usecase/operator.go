package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) CreateStaff(ctx context.Context, typed, password string, role domain.Role) (credentials ports.StaffCredentials, err error) {
	email, badEmail := domain.ParseEmail("email", typed)
	if err := domain.JoinInvalid(badEmail, role.CheckStaff(), s.checkNewPassword("password", password, email)); err != nil {
		return credentials, err
	}
	hash, err := s.Passwords.Hash(ctx, password)
	if err != nil {
		return credentials, err
	}
	user := domain.User{
		ID: newID(), AccountID: domain.OperatorAccountID(), Email: email, PasswordHash: hash,
		Role: role, Status: domain.UserActive, CreatedAt: s.now(),
	}
	err = s.Store.Transact(ctx, func(ctx context.Context) (err error) {
		if err := s.claimAddress(ctx, email, domain.ErrConflict.Because("The address %s already has a user.", email)); err != nil {
			return err
		}
		if credentials, err = s.handFactor(ctx, user); err != nil {
			return err
		}
		if err := s.record(ctx, operator(), domain.StaffCreated, user, string(role)); err != nil {
			return err
		}
		return s.announceJoined(ctx, operator(), user)
	})
	return credentials, err
}

func (s *service) ResetStaffFactor(ctx context.Context, typed string) (credentials ports.StaffCredentials, err error) {
	email, err := domain.ParseEmail("email", typed)
	if err != nil {
		return credentials, err
	}
	found, err := s.memberAt(ctx, email)
	if err != nil {
		return credentials, err
	}
	if !found.User.Role.Staff() {
		return credentials, domain.ErrNotFound.Because("No member of staff has the address %s.", email)
	}
	err = s.withUser(ctx, found.User.ID, func(ctx context.Context, m domain.Member) (err error) {
		if err := m.User.Unenrol(); err != nil {
			return err
		}
		if credentials, err = s.handFactor(ctx, m.User); err != nil {
			return err
		}
		if err := s.cutOff(ctx, m.User.ID, uuid.Nil); err != nil {
			return err
		}
		return s.factorChanged(ctx, operator(), domain.FactorReset, m.User)
	})
	return credentials, err
}

// handFactor saves user as enrolled with a new factor, on the operator's word and with no code to confirm it.
func (s *service) handFactor(ctx context.Context, user domain.User) (ports.StaffCredentials, error) {
	p, sealed, err := s.provision(user.Email)
	if err != nil {
		return ports.StaffCredentials{}, err
	}
	user.Enrolled = true
	if err := s.Store.SaveUser(ctx, user); err != nil {
		return ports.StaffCredentials{}, err
	}
	factor := domain.SecondFactor{UserID: user.ID, Seed: sealed}
	codes := issueRecoveryCodes(&factor)
	return ports.StaffCredentials{UserID: user.ID, Authenticator: p, RecoveryCodes: codes}, s.Store.SaveFactor(ctx, factor)
}

package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) SignUp(ctx context.Context, typed string, company domain.Company) (uuid.UUID, error) {
	email, badEmail := domain.ParseEmail("email", typed)
	company, badCompany := company.Clean(s.PlanTiers)
	if err := domain.JoinInvalid(badEmail, badCompany); err != nil {
		return uuid.Nil, err
	}
	if err := s.chargeSource(ctx); err != nil {
		return uuid.Nil, err
	}
	err := s.quietly(ctx, func(ctx context.Context) error {
		holder, err := s.lockAddress(ctx, email)
		if err != nil {
			return err
		}
		if !registered(holder) {
			if holder, err = s.saveDraft(ctx, holder, email, company); err != nil {
				return err
			}
		}
		return s.answerOrMerge(ctx, mergedMail{Email: email, Purpose: domain.PurposeSignup}, holder)
	})
	if err != nil {
		return uuid.Nil, err
	}
	// Never the account's id, which would stay the same for an address that has one.
	return uuid.New(), nil
}

// saveDraft makes the address's draft, or gives the one it has the latest details.
func (s *service) saveDraft(ctx context.Context, draft domain.Member, email domain.Email, company domain.Company) (domain.Member, error) {
	now, isNew := s.now(), draft.User.ID == uuid.Nil
	if isNew {
		draft.Account = domain.Account{ID: newID(), Status: domain.AccountDraft}
		draft.User = domain.User{
			ID: newID(), AccountID: draft.Account.ID, Email: email,
			Role: domain.RoleCustomer, Status: domain.UserDraft, Owner: true, CreatedAt: now,
		}
	}
	draft.Account.Company, draft.Account.CreatedAt = company, now
	if err := s.saveMember(ctx, draft); err != nil || !isNew {
		return draft, err
	}
	return draft, s.record(ctx, anonymous(), domain.SignedUp, draft.User, "")
}

func (s *service) saveMember(ctx context.Context, m domain.Member) error {
	if err := s.Store.SaveAccount(ctx, m.Account); err != nil {
		return err
	}
	return s.Store.SaveUser(ctx, m.User)
}

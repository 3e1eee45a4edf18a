package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) EraseUser(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	erase := func(user *domain.User) error {
		user.Erase()
		return nil
	}
	return s.changeUser(ctx, by, id, erase, func(ctx context.Context, before, user domain.User) error {
		if err := s.cutOff(ctx, id, uuid.Nil); err != nil {
			return err
		}
		if _, err := s.Store.DeleteLinks(ctx, ports.LinkScope{Email: before.Email}); err != nil {
			return err
		}
		if err := s.Store.DeleteFactor(ctx, id); err != nil {
			return err
		}
		if err := s.announce(ctx, caller(by), eventAbout(user, domain.UserWasErased), ""); err != nil {
			return err
		}
		if before.Owner {
			if err := s.passOwnershipOn(ctx, caller(by), user.AccountID); err != nil {
				return err
			}
		}
		return s.Store.ForgetUser(ctx, id)
	})
}

// passOwnershipOn gives an account that has lost its owner to the user with the best claim, if any is left.
func (s *service) passOwnershipOn(ctx context.Context, who actor, accountID uuid.UUID) error {
	var heir domain.User
	for user, err := range s.usersOf(ctx, accountID) {
		if err != nil {
			return err
		}
		if heir.ID == uuid.Nil || user.InheritsBefore(heir) {
			heir = user
		}
	}
	if heir.ID == uuid.Nil {
		return nil
	}
	heir.Owner = true
	return s.saveNewOwner(ctx, who, heir)
}

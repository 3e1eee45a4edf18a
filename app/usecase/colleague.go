package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// withOwner is withCaller for the owner of a customer account.
func (s *service) withOwner(ctx context.Context, by domain.Principal, fn func(context.Context, domain.Member) error) error {
	return s.withCaller(ctx, by, func(ctx context.Context, m domain.Member) error {
		if err := m.User.MayManageColleagues(); err != nil {
			return err
		}
		return fn(ctx, m)
	})
}

func (s *service) ListColleagues(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.User], error) {
	if err := by.MayActAsCustomer(); err != nil {
		return domain.List[domain.User]{}, err
	}
	members, err := s.Store.FindMembers(ctx, ports.UserQuery{AccountID: by.AccountID}, page)
	return mapList(members, func(m domain.Member) domain.User { return withoutHash(m).User }), err
}

func (s *service) RemoveColleague(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.withOwner(ctx, by, func(ctx context.Context, owner domain.Member) error {
		colleague, err := s.Store.Member(ctx, id)
		if err != nil {
			return err
		}
		if err := owner.User.Remove(&colleague.User); err != nil {
			return err
		}
		if err := s.Store.SaveUser(ctx, colleague.User); err != nil {
			return err
		}
		if err := s.cutOff(ctx, id, uuid.Nil); err != nil {
			return err
		}
		return s.announce(ctx, caller(by), eventAbout(colleague.User, domain.UserRemoved), "")
	})
}

func (s *service) HandOver(ctx context.Context, by domain.Principal, id uuid.UUID) error {
	return s.withOwner(ctx, by, func(ctx context.Context, owner domain.Member) error {
		heir, err := s.Store.Member(ctx, id)
		if err != nil {
			return err
		}
		if err := owner.User.HandOver(&heir.User); err != nil {
			return err
		}
		if err := s.Store.SaveUser(ctx, owner.User); err != nil {
			return err
		}
		return s.saveNewOwner(ctx, caller(by), heir.User)
	})
}

func (s *service) saveNewOwner(ctx context.Context, who actor, heir domain.User) error {
	if err := s.Store.SaveUser(ctx, heir); err != nil {
		return err
	}
	return s.announce(ctx, who, eventAbout(heir, domain.OwnerChanged), "")
}

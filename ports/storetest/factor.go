package storetest

import (
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newFactor(user domain.User) domain.SecondFactor {
	return domain.SecondFactor{
		UserID: user.ID, Seed: binary("seed"), LastStep: 1 << 40, Recovery: []domain.Digest{newDigest(), newDigest(), newDigest()},
		Misses: domain.Counter{Count: 4, Until: at(time.Hour)}, PendingSeed: binary("pending"), PendingUntil: at(time.Minute),
	}
}

func newChallenge(user domain.User) domain.Challenge {
	return domain.Challenge{ID: newDigest(), UserID: user.ID, ExpiresAt: at(domain.ChallengeTTL)}
}

func (f *fixture) saveChallenge(challenge domain.Challenge) domain.Challenge {
	f.Helper()
	f.must(f.store.SaveChallenge(f.ctx, challenge))
	return challenge
}

func factorStore(g *group) {
	g.check("every field of a factor is kept, and saving again replaces it", func(f *fixture) {
		user := f.addMember().User
		got(f.store.Factor(f.ctx, user.ID)).fails(f, domain.ErrNotFound)
		for _, factor := range []domain.SecondFactor{newFactor(user), {UserID: user.ID, Seed: binary("other")}, newFactor(user)} {
			f.must(f.store.SaveFactor(f.ctx, factor))
			got(f.store.Factor(f.ctx, user.ID)).is(f, factor)
		}
	})

	g.check("the last recovery code can be spent", func(f *fixture) {
		factor := newFactor(f.addMember().User)
		f.must(f.store.SaveFactor(f.ctx, factor))
		factor.Recovery = factor.Recovery[:0]
		f.must(f.store.SaveFactor(f.ctx, factor))
		sameItems(f, got(f.store.Factor(f.ctx, factor.UserID)).value(f).Recovery)
	})

	g.check("deleting a factor spares the others, and may be repeated", func(f *fixture) {
		gone, kept := newFactor(f.addMember().User), newFactor(f.addMember().User)
		f.must(f.store.SaveFactor(f.ctx, gone))
		f.must(f.store.SaveFactor(f.ctx, kept))
		for range 2 {
			f.must(f.store.DeleteFactor(f.ctx, gone.UserID))
			got(f.store.Factor(f.ctx, gone.UserID)).fails(f, domain.ErrNotFound)
		}
		got(f.store.Factor(f.ctx, kept.UserID)).is(f, kept)
	})

	g.check("every field of a challenge is kept, and saving again replaces it", func(f *fixture) {
		first := newChallenge(f.addMember().User)
		got(f.store.Challenge(f.ctx, first.ID)).fails(f, domain.ErrNotFound)
		for _, challenge := range []domain.Challenge{first, {ID: first.ID, UserID: f.addMember().User.ID, Misses: 4, ExpiresAt: at(tick)}} {
			f.saveChallenge(challenge)
			got(f.store.Challenge(f.ctx, challenge.ID)).is(f, challenge)
		}
	})

	g.check("challenges are deleted singly or by user", func(f *fixture) {
		user := f.addMember().User
		first, second, third := f.saveChallenge(newChallenge(user)), f.saveChallenge(newChallenge(user)), f.saveChallenge(newChallenge(user))
		strangers := f.saveChallenge(newChallenge(f.addMember().User))
		f.must(f.store.DeleteChallenge(f.ctx, first.ID))
		got(f.store.Challenge(f.ctx, first.ID)).fails(f, domain.ErrNotFound)
		got(f.store.Challenge(f.ctx, second.ID)).is(f, second)
		for range 2 {
			f.must(f.store.DeleteUserChallenges(f.ctx, user.ID))
		}
		got(f.store.Challenge(f.ctx, second.ID)).fails(f, domain.ErrNotFound)
		got(f.store.Challenge(f.ctx, third.ID)).fails(f, domain.ErrNotFound)
		got(f.store.Challenge(f.ctx, strangers.ID)).is(f, strangers)
	})
}

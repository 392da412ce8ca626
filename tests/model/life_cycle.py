"""The transitions of docs/access.md: what follows from a change, whichever way it came in."""

import copy

import effects
import policy
from world import (ACTIVE, ADMIN, AWAITING, DISABLED, INVITED, OWNER, RULE, SUSPENDED, Account,
                   Member, Offer, Terms, need)

SAME = object()


def catch_up(world, member):
    """What the clock has ended is over before the next change to them, jobs process or not."""
    if not member:
        return
    effects.see_off(world, member)
    offer = effects.offer_of(world, member)
    if offer and offer.is_live and not policy.is_backed(offer):
        world.passed.append("offer had lapsed")
        effects.review_all(world, member.tenant)


def forget_leaving(member):
    if member.has_left:
        member.leave, member.seen_off = None, False


def set_rank(member, rank):
    if rank != member.rank:
        member.rank, member.terms = rank, Terms()


def set_home(member, home):
    if home is not member.home:
        effects.drop_unit(member, member.home)
        member.home, member.further = home, tuple(it for it in member.further if it is not home)


def change(world, actor, member, rank=SAME, status=SAME, home=SAME, level=SAME, start=SAME,
           leave=SAME, login=None):
    policy.own(actor, member)
    catch_up(world, member)
    policy.touch(actor, member)
    was, actor_was = copy.copy(member), copy.copy(actor)
    if rank is not SAME:
        set_rank(member, rank)
    if home is not SAME and home is not was.home:
        policy.own(actor, home)
        need(not home or home.is_active, "an inactive unit")
        set_home(member, home)
        member.level = min(member.level or home.type, home.type) if home else member.level
    if level is not SAME:
        member.level = level
    if status is not SAME and status != was.status:
        need(was.joined or status != ACTIVE, "has not accepted")
        member.status = status
        if was.status == DISABLED:
            forget_leaving(member)
    if start is not SAME:
        member.start = start
    if leave is not SAME:
        member.leave = leave
        member.seen_off &= member.has_left
    need(None in (member.start, member.leave) or member.start <= member.leave,
         "leaves before starting")

    passed = transitions(was, member)
    world.passed += passed
    if member is actor:
        need("moved" not in passed, "moves themselves")
        need(member.has_access, "deactivates themselves")
    if granting := set(passed) - {"stopped", "postponed"}:
        need(member is not actor or actor_was.rank >= ADMIN, "grants to themselves")
        policy.grant(actor_was, member, with_units=passed != ["moved"])
    keep_an_owner(world, was, member)

    if "stopped" in passed and was.status == INVITED:
        effects.withdraw(world, member)
    effects.see_off(world, member)
    if {"stopped", "postponed", "restored"} & set(passed):
        effects.lose_access(world, member)
    if "promoted" in passed:
        retire_chosen_password(world, member, login)
    if "demoted" in passed:
        effects.stop_leading(world, member, member.units)
    if {"demoted", "moved"} & granting:
        effects.review(world, member, lost_rank="demoted" in passed)
    effects.update_invitation(world, actor, member)
    if {"promoted", "moved", "longer"} & granting:
        effects.back_invitation(world, actor, member)


def transitions(was, member):
    starts_earlier = was.start is not None and (member.start is None or member.start < was.start)
    leaves_later = (was.leave is not None and member.status != DISABLED
                    and (member.leave is None or member.leave > was.leave) and not was.seen_off)
    activated = member.status == ACTIVE and was.status != ACTIVE
    return [name for name, happened in dict(
        promoted=member.rank > was.rank, demoted=member.rank < was.rank,
        moved=(member.home, member.level) != (was.home, was.level),
        approved=activated and was.status == AWAITING,
        restored=(activated or member.has_access > was.has_access) and was.status != AWAITING,
        longer=(starts_earlier or leaves_later) and not member.has_left,
        stopped=member.status not in (was.status, ACTIVE),
        postponed=was.has_access and (member.start or 0) > 0).items() if happened]


def keep_an_owner(world, was, member):
    def is_lasting(it):
        return it.rank == OWNER and it.has_access and it.leave is None

    def is_known(it):
        return it.has_signed_in or it.link

    if is_lasting(was) and not is_lasting(member):
        need(any(is_lasting(it) and (is_known(it) or not is_known(was))
                 for it in world.all(Member, member.tenant)), "the last owner")


def retire_chosen_password(world, member, login):
    account = member.account
    chooser = member.joined and not account.must_change and account.chosen_by
    if chooser and not (chooser.has_access and policy.holds(chooser, "staff:manage")
                        and policy.allowed(policy.grant, chooser, member)):
        world.passed.append("a lower rank's password retired")
        effects.unlink(world, member)
        effects.unlink_upstream(world, member)
        effects.drop_passkeys(world, account)
        effects.retire_password(world, account, member.tenant, login)


def change_address(world, actor, member, email, login):
    policy.own(actor, member)
    catch_up(world, member)
    policy.touch(actor, member)
    if email == member.email:
        return
    policy.grant(actor, member)
    need(not member.joined or not world.is_elsewhere(member.account, member.tenant),
         "a shared account")
    colleague = world.member_at(member.tenant, email)
    need(not world.account_at(email) and (not colleague or colleague.withdrawn),
         "the address is taken")
    need(email not in member.tenant.blocked, "blocked")
    effects.make_way(world, member.tenant, email)
    member.former_addresses += (member.email,)
    member.email = email
    effects.adopt_offers(world, member)
    if member.joined:
        readdress_account(world, member.account, email, login)
    elif not member.withdrawn:
        world.passed.append("readdressed before joining")
        effects.leave_account(world, member)
        effects.take_account(world, member)
        if offer := effects.offer_of(world, member):
            offer.email = email
            if offer.kind != RULE or not offer.expired:
                effects.send(world, actor, offer)


def readdress_account(world, account, email, login):
    world.passed.append("readdressed")
    world.notify(account, "address_changed")
    account.email, account.proven, account.reset_link = email, False, None
    effects.end_logins(world, account, but=login)
    effects.end_outside_links(world, account)
    if account.must_change or not account.password:
        effects.generate_password(world, account)
    else:
        world.notify(account, "address_changed")


def rename(world, actor, member, username):
    policy.own(actor, member)
    catch_up(world, member)
    policy.touch(actor, member)
    need(not member.withdrawn, "withdrawn")
    policy.grant(actor, member)
    need(member is actor or not world.is_elsewhere(member.account, member.tenant),
         "a shared account")
    need(not any(it.account and it.account.username == username for it in world.all(Member)),
         "the username is taken")
    member.account.username = username


def give_role(world, actor, member, role, state="lasting"):
    policy.grant_role(actor, member, role)
    if member.grants.get(role) != state:
        world.log(member.tenant, "assign_role")
    member.grants[role] = state
    effects.back_invitation(world, actor, member)


def start_afresh(world, actor, member, new_home):
    """Invited or added after a withdrawal. Dates that are still to come stay."""
    world.passed.append("afresh")
    effects.remove_roles(world, member)
    set_home(member, None)
    member.further = tuple(it for it in member.further if it is not new_home)
    effects.remove_posts(world, member)
    member.level, member.terms, member.creator = 0, Terms(), actor
    if member.has_left:
        member.start, member.leave, member.seen_off = None, None, False


def enrol(world, tenant, actor, email, rank, status, home=None, level=0):
    """A member whom someone creates outright."""
    member = world.member_at(tenant, email)
    catch_up(world, member)
    need(email not in tenant.blocked, "blocked")
    need(not world.account_at(email) and (not member or member.withdrawn), "the address is taken")
    need(not home or home.is_active, "an inactive unit")
    effects.make_way(world, tenant, email)
    if member:
        start_afresh(world, actor, member, home)
    else:
        member = world.add(Member, tenant, email, creator=actor)
        effects.adopt_offers(world, member)
    member.rank, member.status, member.home, member.level = rank, status, home, level
    member.joined = status != INVITED
    effects.take_account(world, member)
    return member


def confer(offer, member):
    set_rank(member, offer.rank)
    if offer.kind == RULE:
        set_home(member, offer.unit)
        member.level, member.terms = offer.unit.type if offer.unit else 0, offer.terms


def join_another_tenant(world, account, tenant, login):
    world.passed.append("joined another tenant")
    first = [it for it in world.memberships(account) if it.tenant is not tenant and it.joined]
    account.reset_link = None
    held = []
    if unproven := [name for name, it in account.passkeys.items()
                    if not (it.proven and account.proven)]:
        world.passed.append("unproven passkey dropped")
        effects.drop_passkeys(world, account, unproven)
        held = first if account.proven and not account.passkeys and not account.factor else []
    if account.factor and (account.factor_unproven or not account.proven):
        world.passed.append("unproven factor dropped")
        held = first if account.proven else []
        effects.drop_factor(world, account)
        world.log_everywhere(account, "reset_two_factor")
    if not account.proven:
        held += [it for it in effects.end_outside_links(world, account)
                 if it.tenant.requires_factor and not account.password]
    for member in held:
        if member.status == ACTIVE:
            world.passed.append("held")
            was = copy.copy(member)
            member.status = SUSPENDED
            keep_an_owner(world, was, member)
            effects.lose_access(world, member)
            world.log(member.tenant, "hold_user")
            effects.see_off(world, member)
    if account.password and not account.proven:
        world.passed.append("unproven password retired")
        effects.retire_password(world, account, tenant, login)
    effects.prove_address(account)


def join(world, offer):
    """The offer becomes a membership. Whoever calls has checked the claim to it."""
    tenant = offer.tenant
    need(offer.email not in tenant.blocked, "blocked")
    need(not offer.unit or offer.unit.is_active, "an inactive unit")
    member = offer.member or world.member_at(tenant, offer.email)
    if member:
        need(not member.has_left, "has left")
    else:
        member = world.add(Member, tenant, offer.email, creator=offer.creator)
        effects.adopt_offers(world, member)
    if member is not offer.member:
        if member.withdrawn:
            start_afresh(world, offer.creator, member, offer.unit)
        confer(offer, member)
    effects.take_account(world, member)
    member.status, member.joined = ACTIVE, True
    if offer.leads:
        effects.lead(world, member, offer.unit)
    offer.state, offer.member, offer.mailed, offer.shown = "accepted", member, None, None
    world.log(tenant, "accept_invitation")
    return member


def erase(world, actor, member):
    policy.own(actor, member)
    catch_up(world, member)
    need(member.status == DISABLED, "not disabled")
    if member.erased:
        return
    effects.unlink_upstream(world, member)
    effects.remove_roles(world, member)
    effects.remove_posts(world, member)
    for offer in world.all(Offer, member.tenant):
        if (offer.member or offer.about) is member:
            offer.email = None
            if offer.state == "open":
                effects.close(world, offer)
    account = effects.leave_account(world, member)
    if account and not any(it.joined for it in world.memberships(account)):
        # Another tenant's invitation may keep it, but nothing that signs in to it.
        effects.end_logins(world, account)
        vars(account).update(vars(Account(account.name, account.email,
                                          wrong_passwords=account.wrong_passwords,
                                          reset_requests=account.reset_requests)))
    member.former_addresses += (member.email,)
    member.erased, member.email, member.link = True, None, None
    world.log(member.tenant, "erase_user")
